title: Stages of designing
description: Tells which stages of GOST 2.103-68 a product must go through, which comes next, and what it must deliver.
goal: [needs_proposal, needs_draft, needs_technical_design, next_stage, documents]
summary:
  - title: Stages between the assignment and the working documents
    facts: [needs_proposal, needs_draft, needs_technical_design]
  - {title: Next step, facts: [approved_stage, next_stage, stage_standard, documents]}

product:
  label: kind of product
  options:
    simple: simple, of a known concept
    complex: complex, with several likely variants
  ask: Is the product simple and of a known kind, like the drive of a course project, or complex with several likely
    variants?
assigned_stages:
  label: stages that the assignment prescribes
  type: list
  options: {proposal: technical proposal, draft: draft design, technical_design: technical design}
  optional: true
review_asks_for_draft: {label: the review of the proposal asks for a draft design, type: boolean}
needs_proposal: {label: a technical proposal is needed, type: boolean}
needs_draft: {label: a draft design is needed, type: boolean}
needs_technical_design: {label: a technical design is needed, type: boolean}
approved_stage:
  label: last stage that was approved
  options:
    assignment: technical assignment
    proposal: technical proposal
    draft: draft design
    technical_design: technical design
  ask: Which stage was the last to be approved?
next_stage:
  label: next stage
  options:
    proposal: technical proposal
    draft: draft design
    technical_design: technical design
    working_documents: working documents
stage_standard:
  label: standard of that stage
  options: {gost2118: GOST 2.118-73, gost2119: GOST 2.119-73, gost2120: GOST 2.120-73}
documents:
  label: documents to deliver
  type: list
  options:
    general_view: general-view drawing
    explanatory_note: explanatory note
    final_general_view: general-view drawing with fits, technical requirements and characteristics
    assembly_drawing: assembly drawing
    part_drawings: part drawings

- id: assignment-prescribes-the-stages
  when: given(assigned_stages)
  set:
    needs_proposal: "'proposal' in assigned_stages"
    needs_technical_design: "'technical_design' in assigned_stages"
  because: Only the technical assignment makes a stage compulsory, and one that it leaves out is skipped.
  source: mudrov, section 1.1; gost2103

- id: review-asks-for-nothing-more
  when: given(assigned_stages) and needs_proposal
  assume: {review_asks_for_draft: false}
  because: A review usually accepts the stages as they were assigned.
  source: mudrov, section 1.1
  status: added

- id: draft-on-request
  when: given(assigned_stages) and ('draft' in assigned_stages or review_asks_for_draft)
  set: {needs_draft: true}
  because: Either the assignment or the record of the proposal's review may call for a draft design.
  source: mudrov, section 1.1; gost2103

- id: no-draft-was-asked-for
  otherwise: true
  when: given(assigned_stages)
  set: {needs_draft: false}
  because: A stage that nobody has called for is skipped.
  source: mudrov, section 1.1; gost2103

- id: complex-product-takes-every-stage
  when: not given(assigned_stages) and product == 'complex'
  set: {needs_proposal: true, needs_draft: true, needs_technical_design: true}
  because: The best of several variants is found only by comparing them, in more detail each time.
  source: mudrov, section 1.1

- id: simple-product-takes-one-stage
  when: not given(assigned_stages) and product == 'simple'
  set: {needs_proposal: false, needs_draft: true, needs_technical_design: false}
  because: The concept is known and only its sizes vary, so one draft design is enough to settle them.
  source: mudrov, section 1.1

- id: work-starts-from-the-assignment
  assume: {approved_stage: assignment}
  because: Every design starts from an assignment, which states the purpose, the performance, the quality and the cost.
  source: mudrov, section 1.1; gost2103

- id: proposal-comes-first
  when: approved_stage == 'assignment' and needs_proposal
  set: {next_stage: proposal}
  because: Before anything is drawn in detail, it must be shown that the assignment can be met, and by which variant.
  source: mudrov, section 1.1; gost2103

- id: draft-comes-next
  when: needs_draft and (approved_stage == 'proposal' or approved_stage == 'assignment' and not needs_proposal)
  set: {next_stage: draft}
  because: Approval freezes what was decided, and the draft design builds on it.
  source: mudrov, section 1.1; gost2103

- id: technical-design-comes-next
  when: needs_technical_design and (approved_stage == 'draft' or not needs_draft
    and (approved_stage == 'proposal' or approved_stage == 'assignment' and not needs_proposal))
  set: {next_stage: technical_design}
  because: Approval freezes what was decided, and the technical design makes it final.
  source: mudrov, section 1.1; gost2103

- id: working-documents-come-last
  otherwise: true
  set: {next_stage: working_documents}
  because: No stage of design is left, so the last one that was approved, even a draft, is the basis for manufacture.
  source: mudrov, section 1.1; gost2103

- id: documents-of-the-proposal
  when: next_stage == 'proposal'
  set: {stage_standard: gost2118, documents: [general_view, explanatory_note]}
  because: The drawing shows the variants, and the note gives the evidence for choosing among them.
  source: mudrov, section 1.1

- id: documents-of-the-draft
  when: next_stage == 'draft'
  set: {stage_standard: gost2119, documents: [general_view, explanatory_note]}
  because: The drawing shows how the product works and how large it is, and the note holds the calculations.
  source: mudrov, section 1.1

- id: documents-of-the-technical-design
  when: next_stage == 'technical_design'
  set: {stage_standard: gost2120, documents: [final_general_view]}
  because: The drawing must now hold everything from which the working documents can be made.
  source: mudrov, section 1.1

- id: documents-for-the-shop
  when: next_stage == 'working_documents'
  set: {documents: [assembly_drawing, part_drawings]}
  because: The shop needs a drawing to make each part by, and one to put them together by.
  source: mudrov, section 1.1

- id: task-of-the-proposal
  when: next_stage == 'proposal'
  conclude: Work out several variants. Compare them for patents, competitiveness, safety, reliability, cost, ergonomics,
    appearance, ease of manufacture and use of standard parts.
  because: A wrong concept costs least to drop at this stage.
  source: mudrov, section 1.1

- id: task-of-the-draft
  when: next_stage == 'draft'
  conclude: Settle the principal solutions, the main parameters and the overall size. Plan mock-up tests, inspection,
    packing and transport.
  because: All the later detail hangs on these.
  source: mudrov, section 1.1

- id: task-of-the-technical-design
  when: next_stage == 'technical_design'
  conclude: Make every solution final, and state the fits, the technical requirements and the characteristics.
  because: Whoever draws the parts must have nothing left to decide.
  source: mudrov, section 1.1

- id: drawings-come-from-the-general-view
  when: next_stage == 'working_documents'
  conclude: Derive the assembly drawing and the part drawings from the general-view drawing, and not the other way
    round.
  because: The general view is the primary document, where the parts were made to fit each other.
  source: mudrov, section 1.1

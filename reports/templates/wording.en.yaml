# The words of every document. {0}, {1} and so on are filled in by the program; both languages have the same keys.

report:
  title: Seismic design review report
  contents: Contents
  overview: "The table gives the number of findings of each status:"
  crowded: Of the {0} findings of this rule, the worst {1} have their working, and the rest are rows. The length “everything” shows it for all.
  information: These values are computed from the submission for the reviewer's information. They are not checks.
  values: The values that the findings use, each with its own working back to the input.
  no-values: The working shown uses no derived value.
  plot-omitted: The plot is in the HTML, PDF and Word reports.
  more-plots: These are the plots of the worst cases, {0} of {1}. The length “everything” shows all.
  edition: "Edition: {0}."
  values-on-paper: The values that the working above uses, each with its own working back to the input. A yes or no that only steers a calculation is worked out at the length “standard”.

length:
  summary: "This is a summary: it shows no working."
  failures: This report shows the working of failures, warnings and questions only.
  standard: Each finding comes with its working.
  everything: The working of every finding is shown, with none left out.

section:
  result: Result
  owed: Data to ask the designer for
  judgement: The reviewer's judgement
  overview: Overview of the checks
  information: Values for information
  values: Derived values
  basis: Basis of the review

cover:
  owner: Owner
  designer: Designer
  revision: Revision
  codes: Codes
  verdict: Verdict
  protocol-number: Protocol number
  date: Date
  program: Program
  edition: Edition

verdict:
  compliant: Compliant
  non-compliant: Non-compliant
  undetermined: Undetermined

explanation:
  compliant: The design meets every requirement that was checked. No input is absent and no question is open.
  non-compliant: The design does not meet at least one requirement of the code.
  undetermined: "No requirement was found unmet, but compliance is not established: checks are incomplete or questions are open."

status:
  fail: Fail
  incomplete: Incomplete
  review: Review
  warning: Warning
  pass: Pass
  not-applicable: Not applicable

meaning:
  fail: The requirement was evaluated and is not met.
  incomplete: An input is absent, or a result cannot be computed. Nothing is assumed in its place.
  review: The code leaves the matter to judgement, and the reviewer answers it.
  warning: A recommendation is not followed. This does not change the verdict.
  pass: The requirement was evaluated and is met.
  not-applicable: The clause does not concern this structure or item, for the reason given.

basis:
  text: the code's text
  corrected: corrected text
  secondary: secondary source
  unconfirmed: unconfirmed source

result:
  questions: "Questions for the reviewer: {0} open, {1} accepted, {2} rejected."
  deviations: "Deviations accepted by the reviewer: {0}. They keep their computed status, and count in the verdict as such."
  caveats: "Findings with this caveat: {0}. They must be checked again once the analysis is corrected."
  user-rules: "The user's own rules took part in this review: {0}."
  failures: Requirements not met, by utilisation
  warnings: Recommendations not followed
  more: These are the worst {0} of {1}. All of them stand under their clauses.
  notices: Notes on reading the submission
  nearest: The passes nearest below their limits

owed:
  introduction: The checks of these clauses cannot be completed without the following.
  undefined: Checks that cannot be computed from the data given
  none: No input is absent.

judgement:
  none: Nothing is left to the reviewer's judgement, and no deviation has been accepted.
  open: Open questions
  answers: The reviewer's answers
  answers-note: These are the reviewer's own judgements, not results of calculation.
  deviations: Accepted deviations
  deviations-note: The code is not met here. The reviewer accepts the deviation for the reason given; the finding keeps its status.
  lapsed: Decisions that have lapsed
  lapsed-note: The inputs that these decisions concerned have changed since, so they no longer count.

decision:
  accepted: Accepted
  rejected: Rejected
  deviation: Deviation accepted
  refused: Deviation not accepted
  signed: "{0} ({1}, {2})."
  lapsed: "An earlier decision has lapsed, because its inputs have changed: {0}"

finding:
  structure: Structure
  direction: direction {0}
  conditions: Whether it applies
  steps: Working
  requirement: Requirement
  holds: holds
  does-not-hold: does not hold
  unknown: unknown
  governing: governed by {0}
  governing-row: "Governing row: {0} (of {1} checked)."
  missing: "Absent: {0}."
  caveat: "Caveat: the analysis results used come from a seismic action that failed its own check: {0}."
  caveat-tag: "(with a caveat)"
  with-caveat: With a caveat on the analysis.
  would-pass: "What would pass, all else unchanged:"
  at-most: "{0} at most {1} (now {2})"
  at-least: "{0} at least {1} (now {2})"
  or: or {0}
  and-more: "{0} and {1} more"
  as-stated: "(as stated by the designer; not recomputed)"
  derived: derived, {0}
  uses: "Uses: {0}."
  basis: "Basis: {0}."
  rests-on: Basis of the rules used – {0}.
  unmet-condition: "It applies only if:"
  worst-of: at worst {0}

treatment:
  see: See
  informative: Informative
  referred: Not checked here; see {0}
  no-finding: No finding of its own; applied where it concerns the structure

about:
  scope: "This report was made by CodeCheck {0} from the files listed below. The program runs no structural analysis: it takes the designer's analysis results as they are given, recomputes what can be recomputed, and compares it with the code. The report takes effect only with the reviewer's signature."
  codes: Codes and editions
  files: Files
  statuses: What the statuses mean
  utilisation: "The utilisation is the demand divided by the limit: above 1 the requirement is not met. Numbers are rounded for print only."
  sources: Sources and readings of the rules
  trust: Taken on trust
  trust-note: These results and claims of the design bear on the findings, and the submission cannot confirm them in full.
  sources-note: These rules do not come from the code's plain text alone, or carry a note. A corrected text mends a slip in the printed code. A secondary source is a work that quotes the code. An unconfirmed figure should be compared with the printed code before the report is signed.
  sources-none: Every rule used follows the code's plain text.

files:
  submission: Submission
  review: Review file
  rules: User's rules

signature:
  place-and-date: "Place and date: {0}"
  reviewer: Reviewed by
  approver: Approved by
  hint: "(name, signature and stamp)"
  statement: "Verdict of the review of “{0}”: {1}."

letter:
  title: Letter of remarks
  opening: We have reviewed the seismic design of the above project. Please answer each of the following remarks by its number, and submit the revised design with the data asked for.
  nothing: We have reviewed the seismic design of the above project. No correction and no further data are asked for.
  still-open: "The review is not finished, and further remarks may follow. Questions still before the reviewer: {0}."
  failures: Requirements not met
  deviations: Deviations accepted, which need no answer
  owed: Data still owed
  files: Files reviewed
  clause: "{0} (clause {1})"
  analyse-again: The analysis must be run again with the corrected action.
  required: "Required:"
  found: "Found:"

sheet:
  summary: Summary
  findings: Findings
  owed: Data owed
  detail: With so many findings, demand and limit are filled in only for failures, warnings and the worst passes. The length “everything” fills them in for all.
  basis: Basis

column:
  number: No.
  clause: Clause
  check: Check
  rule: Rule
  subject: Subject
  subject-type: Kind of subject
  case: Case
  fold: Group
  status: Status
  utilisation: Utilisation
  largest: Largest utilisation
  remarks: Remarks
  condition: Comparison
  demand: Demand
  limit: Capacity or limit
  outcome: Outcome
  symbol: Symbol
  input: Input
  quantity: Quantity
  value: Value
  unit: Unit
  source: Source
  missing: Absent input
  key: Key
  near: Where it belongs
  needed-by: Clauses
  reason: Reason
  question: Question
  decision: Reviewer's decision
  caveat: Caveat
  remedy: What would pass
  paragraph: Subject of the paragraph
  treatment: Treatment
  pack: Pack
  code: Code
  edition: Edition
  file: File
  role: Role
  digest: SHA-256
  meaning: Meaning
  basis: Basis
  note: Note
  utilisation-short: Utilisation
  change: Change
  before: Before
  after: After
  submission: Submission
  project: Project
  revision: Revision
  verdict: Verdict
  report: Report
  finding: Finding or treatment
  comment: Reason or comment

diff:
  title: Comparison of two submissions
  old: Earlier submission
  new: New submission
  revision: revision {0}
  inputs: Inputs that changed
  no-inputs: No input differs.
  no-findings: No finding has changed its status, and none is open.
  absent: absent

change:
  broken: Broken
  broken-note: These were in order, or not there, and are not in order now; or they have become failures.
  repaired: Repaired
  repaired-note: These were not in order, and now pass, do not apply, or have an accepted answer.
  still-open: Still open
  still-open-note: These were not in order before, and are not now.
  withdrawn: Withdrawn
  withdrawn-note: "These were not in order, and their subject or rule is no longer there. That is not a repair: see that the item has really gone."
  other: Other changes
  other-note: These need no action on either side, but their status differs.

register:
  title: Register of reviews
  sheet: Register
  submissions: Submissions
  unread: Not checked
  problems: Submissions with errors

analysis:
  title: Structural analysis
  sheet: Analysis
  source: Model from
  joints: Joints after meshing
  unknowns: Unknowns
  whole-mass: Horizontal mass
  scope: A linear elastic analysis of the model as it stands, under its own masses and cases. It checks no clause of any code.
  has-gaps: Parts of the file are not modelled, and may change these figures. The last section lists them.
  model: The model, with its frames in blue, its shells in green and its supports in orange
  masses: Masses
  floor: Level
  elevation: Elevation
  mass: Mass
  centre: Centre {0}
  modes: Modes
  mode: Mode
  period: Period
  mass-ratio: Mass along {0}
  sum: Sum
  shape: Mode {0}, T = {1} s
  cases: Load cases
  reaction: Base reaction {0}
  peaks: The figures of a spectrum case are peaks, without sign. A drift is the largest in its storey. Storeys are shown for the first eight cases in each direction.
  storeys: Storeys along {0}
  storey: Storey
  shear: Shear along {0}
  drift: Drift along {0}
  gaps: Not modelled
  no-gaps: All that bears on stiffness, mass or load is modelled.
  what: What is left out

clause-word:
  national-annex: National Annex
  annex: Annex
  table: Table
  geometry: Geometry
  mechanics: Mechanics
  kanepe: KAN.EPE.
  eak: EAK
  and-others: et al.
  to: " to "

# The words of the workbench. {0}, {1} and so on are filled in by the program; both languages have the same keys.
# Statuses, verdicts and column titles come from reports/templates, so that pages and reports agree.

nav:
  skip: Skip to the content
  main: Main
  trail: Where you are
  projects: Projects
  rules: Rule catalogue
  other_language: Ελληνικά
  local: Nothing leaves this computer.

keys:
  search: search
  rows: rows
  pages: previous, next

home:
  title: Review a seismic design
  lead: CodeCheck reads the designer's submission, checks it against the code clause by clause, and writes the report for you to sign.
  projects: Your projects
  submissions: Submissions
  received: Last received
  examples: Or open an example
  workspace: Projects and answers are kept in
  workbooks: Blank workbooks for the designer to fill in

example:
  ductile-bridge:
    title: Ductile bridge
    about: A four-span motorway bridge · ΟΑΜΓ-FB
  limited-ductility-bridge:
    title: Bridge of limited ductility
    about: A three-span river bridge · ΟΑΜΓ-FB
  isolated-bridge:
    title: Isolated bridge
    about: An overcrossing on lead-rubber bearings · AASHTO
  isolated-building:
    title: Isolated building
    about: A clinic on curved sliders · FEMA 356
  etabs-building:
    title: Building from ETABS
    about: A small building, from its model file and result tables · EN 1998
  office-building:
    title: Office building
    about: Five storeys in reinforced concrete · EN 1998-1
  pushover-assessment:
    title: Pushover assessment
    about: A four-storey frame, from its capacity curves

drop:
  first: Drop a submission here
  revised: Drop the revised submission here
  hint: A workbook, a folder or a zip, with all the tables that it refers to.
  files: Choose files
  folder: Choose a folder
  send: Check
  busy: Reading and checking…
  unread: These files cannot be read. If they are inside a zip, drop the zip itself.

upload:
  errors: The submission has errors
  mend: Nothing has been checked or kept. Correct these, and drop the submission again.
  choose: Which submission is to be checked?
  several: The files hold more than one submission. Choose one.
  none: No submission was found
  what_is_needed: A submission is a workbook or a YAML file that names its codes. Drop it together with its tables.

project:
  submission: Submission {0}, {1}
  not_latest: This is not the latest submission.
  open_latest: Open the latest
  review_broken: "The review file has errors. Until they are corrected no decision is applied or saved, and no document is made:"

fault:
  title: "The record of this project has a fault. It is shown as its folders allow, and its answers are untouched:"
  damaged: project.json is damaged at line {0}.
  impossible: project.json is damaged, for it lists no submission or an impossible one.
  missing: project.json is missing.
  unreadable: "project.json cannot be read: {0}"
  found: Submission {0} is not in project.json, and was found in {1}.
  chosen: Submission {0} is not in project.json. Its folder holds several, of which {1} is taken.
  repair: Keep it as shown
  no_submission: None of its submissions can be found. Drop one here, or archive the project.

tab:
  findings: Findings
  questions: Questions
  changes: Revisions
  documents: Documents

pager:
  name: Pages
  range: "{0}–{1} of {2}"
  position: "{0} of {1}"
  first: First page
  previous: Previous
  next: Next
  last: Last page

findings:
  notes: Notes on the codes and the files
  all: All findings
  search: Search the findings
  all_clauses: All clauses
  member: Member or storey
  apply: Filter
  clear: Clear
  none: No finding matches the filter.

finding:
  previous: Previous
  next: Next
  lines: The lines of input
  cut: Only the first of the rows used are shown.
  related: See also
  same_member: All findings of {0}
  same_clause: All findings of this clause
  rule: The rule in the catalogue

decision:
  comment: Comment (optional)
  reason: Reason for accepting
  name: Your name
  accept: Accept
  reject: Reject
  accept_deviation: Accept the deviation
  change: Change
  withdraw: Withdraw
  keeps_status: An accepted deviation is listed in the report with your reason. The finding keeps its status.
  no_name: "Not saved: give your name."
  no_reason: "Not saved: a deviation is accepted only with its reason."
  too_long: "Not saved: a comment may have {0} characters, and a name {1}."
  conflict: "Not saved: this decision was changed elsewhere after you opened the page. It is shown as it stands now. Answer again to replace it."
  inputs_changed: "Not saved: the submission changed after you opened the page. Reload it, and look at the finding again."
  locked: "Not saved: the review file has errors. Reload the page to see them."
  unwritten: "Not saved. {0}"
  offline: "Not saved: the workbench does not answer. Start it again, then press the button once more."

questions:
  saved: Each answer is saved at once in
  unused: The submission came with a review file ({0}). It is not used; only your own answers count.
  details: See the data
  group:
    open: Open
    answered: Answered
    deviations: Accepted deviations
    lapsed: Lapsed
  none:
    open: No question is open.
    answered: No question has been answered yet.
    deviations: No deviation has been accepted. To accept one, open the failure or the warning under Findings.
    lapsed: No decision has lapsed. One does when the inputs that it concerned change.

changes:
  first: When the designer sends a revision, drop it here to see what changed. Your answers carry over wherever their inputs are the same.
  all: All changes
  none: No finding has changed its status.
  none_of_kind: There is no such finding.
  all_inputs: See all {0}
  other_project: The earlier submission names another project, “{0}”.
  lapsed: "Decisions that have lapsed because their inputs changed: {0}."
  see_lapsed: Decide them again
  shown: shown here
  compare: Compare with this
  document: Download the comparison

documents:
  language: Language
  greek: Greek
  english: English
  both: Greek and English
  length:
    name: Working shown in the report
    usual: As suits the format
    summary: "None: a summary"
    failures: Failures, warnings and questions
    standard: All but the repeated passes
    everything: Everything
  report:
    title: Review report
    about: The verdict, your decisions, and the findings with their working.
  letter:
    title: Letter of remarks
    about: What the designer has to correct or supply, numbered.
  changes:
    title: Comparison
    about: What changed since the earlier submission.
  format: {pdf: PDF, docx: Word, xlsx: Excel, html: HTML, md: Markdown, json: JSON}
  files: The project's files
  download: Download
  no_review: It is created with your first answer.
  command: In a terminal
  archive: Archive the project
  archive_hint: It moves to the workspace's “archive” folder. Nothing is deleted.
  archive_confirm: Take this project off the list?

rules:
  lead: Every check, question and formula that CodeCheck applies, with how well its source is confirmed.
  all_packs: All
  search: Search the rules
  kind: Kind
  all_kinds: All kinds
  kinds: {check: Check, derivation: Calculation, judgement: Question}
  none: No rule matches the filter.

rule:
  conditions: It applies when
  rows: The worst row governs, of
  fails_if: It fails outright if
  recommendation: Recommendation
  uses: It rests on
  algorithm: The program works this out by a numerical method. A finding that uses it shows the figures.

error:
  not_found: Not found
  refused: This could not be done
  mend: Correct {0}, save it, and reload this page.
  home: Back to the projects

refused:
  host: The workbench answers only at the address that it printed.
  cross_site: The workbench refuses requests from other sites. Type its address into the browser.
  form: The request is not one that the workbench's forms send.
  decision: This finding takes no such decision.
  no_page: There is no such page.
  no_project: There is no such project in this workspace.
  no_finding: This submission has no such finding.
  no_rule: There is no such rule.
  no_upload: These files are no longer held. Drop them again.
  workspace: "This folder cannot be the workspace: {0} Choose another with --workspace."
  too_large: The upload is too large. The limit is {0} MB; leave out drawings and other files that the submission does not refer to.
  too_large_unpacked: The files are too large once unpacked. The limit is {0} MB.
  too_many_files: There are too many files. The limit is {0}.
  outside: The file “{0}” would lie outside the submission's folder, so nothing was kept.
  file_name: The name “{0}” cannot be given to a file. Rename it, and drop the submission again.
  repeated_file: The name “{0}” occurs twice among the files.
  damaged_zip: “{0}” is damaged or is not a zip file.
  locked_zip: “{0}” has a password. Unpack it, and drop the folder.

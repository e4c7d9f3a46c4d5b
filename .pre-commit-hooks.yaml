# With --hook, a changed cost map stands for its model, and a changed C file for the harnesses that include it.
# The flag is given twice, as a user's configuration may replace `entry` or `args`.
# The hooks always run: a harness may include a file of any name, and deleted files are never passed.
# One process takes all the files, and starts worker threads itself when they pay.
- id: tso-lint
  name: tso-lint
  description: Check .tso models and C harnesses against x86 store buffering
  entry: tso-lint check --hook
  args: [--hook]
  language: node
  files: (\.(?i:tso|c|h|inc|inl|def)|\.costs\.(json|csv|info)|(^|/)compile_commands\.json)$
  always_run: true
  require_serial: true

- id: tso-lint-fix
  name: tso-lint fix
  description: Insert the cheapest fences after which .tso models and C harnesses pass
  entry: tso-lint fix --hook
  args: [--hook]
  language: node
  files: (\.(?i:tso|c|h|inc|inl|def)|\.costs\.(json|csv|info)|(^|/)compile_commands\.json)$
  always_run: true
  require_serial: true

# A changed cost map is passed like any other file, and tso-lint checks the model beside it.
# One process takes all the files, and starts worker threads itself when they pay.
- id: tso-lint
  name: tso-lint
  description: Check that .tso models are robust against x86 store buffering
  entry: tso-lint check
  language: node
  files: (\.(?i:tso)|\.costs\.(json|csv))$
  require_serial: true

- id: tso-lint-fix
  name: tso-lint fix
  description: Insert the cheapest fences that make .tso models robust
  entry: tso-lint fix
  language: node
  files: (\.(?i:tso)|\.costs\.(json|csv))$
  require_serial: true

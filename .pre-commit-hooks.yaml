# The hooks take every text file but Markdown; docgen passes over languages that it does not know.
# It uses all cores itself, so one process serves.
- id: docgen-check
  name: docgen check
  description: Report doc comments that no longer match their code.
  entry: scripts/docgen check --ignore-unknown
  language: script
  types: [text]
  exclude_types: [markdown]
  require_serial: true
- id: docgen-update
  name: docgen update
  description: Mend doc comments that no longer match their code.
  entry: scripts/docgen update --write --ignore-unknown
  language: script
  types: [text]
  exclude_types: [markdown]
  require_serial: true
- id: docgen-format
  name: docgen format
  description: Wrap doc comments, and align and order their tags.
  entry: scripts/docgen format --write --ignore-unknown
  language: script
  types: [text]
  exclude_types: [markdown]
  require_serial: true

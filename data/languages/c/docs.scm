; The rules unwrap declarators, which nest too freely for a pattern.
(function_definition
  body: (_)? @function.body) @function.definition

; A variable or a field. The rules make a prototype a function.
[
  (declaration)
  (field_declaration)
] @variable.definition

[
  (struct_specifier
    name: (_)? @class.name
    body: (_))
  (union_specifier
    name: (_)? @class.name
    body: (_))
] @class.definition

(enum_specifier
  name: (_)? @type.name
  body: (_)) @type.definition

(enumerator
  name: (_) @member.name) @member.definition

(type_definition) @type.definition

(preproc_def
  name: (_) @type.name
  value: (_)) @type.definition

(preproc_function_def
  name: (_) @type.name
  parameters: (_) @type.signature) @type.definition

; The parameters of a macro.
(preproc_params
  [
    (identifier)
    "..."
  ] @parameters.name @parameters.definition)

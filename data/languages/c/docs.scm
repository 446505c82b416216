; The rules unwrap declarators, which nest too freely for a pattern.
(function_definition
  body: (_)? @function.body) @function.definition

; A variable or a field. The rules make a prototype a function.
[
  (declaration)
  (field_declaration)
] @variable.definition

; A record with a body.
[
  (struct_specifier
    name: (_)? @class.name
    body: (_))
  (union_specifier
    name: (_)? @class.name
    body: (_))
] @class.definition

; An enum with a body.
(enum_specifier
  name: (_)? @type.name
  body: (_)) @type.definition

; One of its values.
(enumerator
  name: (_) @member.name) @member.definition

; A typedef.
(type_definition) @type.definition

; A macro. One with no value and no parameters is a guard or a switch.
[
  (preproc_def
    name: (_) @type.name
    value: (_))
  (preproc_function_def
    name: (_) @type.name)
] @type.definition

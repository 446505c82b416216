; inherits: ecma

; Class fields.
(field_definition
  property: (_) @member.name @attributes.name
  value: (_)? @member.value @attributes.value) @member.definition @attributes.definition

; `onClick = () => ...`
(field_definition
  property: (_) @function.name
  value: [
    (arrow_function)
    (function_expression)
    (generator_function)
  ] @function.definition) @function.start_point

; inherits: ecma

; Overloads, and members of interfaces and abstract classes.
[
  (function_signature
    name: (_) @function.name)
  (method_signature
    name: (_) @function.name)
  (abstract_method_signature
    name: (_) @function.name)
  (call_signature)
  (construct_signature)
] @function.definition

(abstract_class_declaration
  name: (_) @class.name) @class.definition

[
  (interface_declaration
    name: (_) @type.name)
  (type_alias_declaration
    name: (_) @type.name)
  (enum_declaration
    name: (_) @type.name)
] @type.definition

(public_field_definition
  name: (_) @member.name @attributes.name
  value: (_)? @member.value @attributes.value) @member.definition @attributes.definition

; `onClick = () => ...`. Naming the field's node type would take a quarter of the compile time.
(class_body
  (_
    name: (_) @function.name
    value: [
      (arrow_function)
      (function_expression)
      (generator_function)
    ] @function.definition) @function.start_point)

; A property of an interface. The rules make one of function type a function.
(property_signature
  name: (_) @member.name) @member.definition

(enum_body
  [
    (property_identifier) @member.name
    (enum_assignment
      name: (_) @member.name)
  ] @member.definition)

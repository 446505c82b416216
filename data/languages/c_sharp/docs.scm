; Patterns with children take long to compile in this grammar, so the rules read the parts.
[
  (method_declaration)
  (constructor_declaration)
  (destructor_declaration)
  (operator_declaration)
  (conversion_operator_declaration)
  (indexer_declaration)
  (local_function_statement)
] @function.definition

; Code whose exceptions are not those of the declaration around it.
[
  (lambda_expression)
  (anonymous_method_expression)
] @scope

[
  (class_declaration)
  (struct_declaration)
  (record_declaration)
] @class.definition

[
  (interface_declaration)
  (enum_declaration)
  (delegate_declaration)
] @type.definition

; Fields and properties are also attributes of their class.
[
  (field_declaration)
  (property_declaration)
] @variable.definition @attributes.definition

[
  (event_declaration)
  (event_field_declaration)
  (enum_member_declaration)
] @variable.definition

[
  (throw_statement)
  (throw_expression)
] @raises.definition @thrown.definition

; A guard clause: `ArgumentNullException.ThrowIfNull(name)`.
(member_access_expression
  expression: (_) @raises.type
  name: (identifier) @_guard
  (#match? @_guard "^ThrowIf")) @raises.definition

; The rules read the handlers.
(try_statement) @catches.definition

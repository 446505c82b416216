; Methods, with a body or without. The rules read the lists of parameters.
[
  (function_definition
    name: (_) @function.name)
  (function_declaration
    name: (_) @function.name)
] @function.definition

; Code whose variables and exceptions are not those of the declaration around it.
(lambda_expression) @scope

(call_expression
  arguments: (case_block) @scope)

(instance_expression
  (template_body) @scope)

[
  (class_definition)
  (object_definition)
  (package_object)
  (trait_definition)
  (given_definition)
  (full_enum_case)
] @class.definition

[
  (enum_definition)
  (type_definition)
] @type.definition

; A `val` or `var` is also an attribute of its class.
[
  (val_definition)
  (var_definition)
  (val_declaration)
  (var_declaration)
] @variable.definition @attributes.definition

(simple_enum_case) @variable.definition

(throw_expression) @raises.definition @thrown.definition

; The rules read the handlers.
(catch_clause) @catches.definition

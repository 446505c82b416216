; The user installs the parser, so this keeps to what its versions from 0.23 on share. The rules read the signatures.
[
  (function_definition)
  (macro_definition)
] @function.definition

; `area(r) = ...`, also with a result's type or a `where`.
(assignment
  .
  [
    (call_expression)
    (where_expression)
    (typed_expression
      .
      (call_expression))
  ]) @function.definition

[
  (struct_definition)
  (module_definition)
] @class.definition

[
  (abstract_definition)
  (primitive_definition)
] @type.definition

(const_statement
  (assignment
    .
    (_) @variable.name)) @variable.definition

; `throw(DomainError(r))`
(call_expression
  .
  (identifier) @_name
  (argument_list
    .
    (call_expression
      .
      (_) @raises.type))
  (#eq? @_name "throw")) @raises.definition

[
  (arrow_function_expression)
  (do_clause)
] @scope

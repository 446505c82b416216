; inherits: c

(class_specifier
  name: (_)? @class.name
  body: (_)) @class.definition

[
  (alias_declaration
    name: (_) @type.name)
  (concept_definition
    name: (_) @type.name)
] @type.definition

(lambda_expression) @scope

; The rules use these where the result's type is `auto`.
(return_statement
  (_)) @returns.definition

(throw_statement
  [
    (call_expression
      function: (_) @raises.type)
    (compound_literal_expression
      type: (_) @raises.type)
  ]) @raises.definition

; The rules read the handlers.
(try_statement
  body: (_) @catches.definition)

; inherits: c

; A class with a body.
(class_specifier
  name: (_)? @class.name
  body: (_)) @class.definition

; `using A = B` and concepts.
([
  (alias_declaration
    name: (_) @type.name)
  (concept_definition
    name: (_) @type.name)
] @type.definition
  (#set! type.keyword "typedef"))

; Only a namespace's first line stands for it. Many files reopen it, so ranges leave it out.
(namespace_definition
  "namespace" @type.start_point
  name: (_) @type.name @type.definition
  (#set! type.keyword "namespace")
  (#set! type.local "true"))

; What a lambda returns and throws is its own.
(lambda_expression) @scope

; A lambda that is bound to a name.
(init_declarator
  declarator: (_) @function.name
  value: (lambda_expression
    body: (_) @function.body) @function.definition
  (#set! function.bound "true")) @function.start_point

; The rules use these where the result's type is `auto`.
(return_statement
  (_)) @returns.definition

; An exception that is made on the spot.
(throw_statement
  [
    (call_expression
      function: (_) @raises.type)
    (compound_literal_expression
      type: (_) @raises.type)
    (new_expression
      type: (_) @raises.type)
  ]) @raises.definition

; A variable or a factory's result may be thrown too.
(throw_statement) @thrown.definition

; The rules read the handlers.
(try_statement
  body: (_) @catches.definition)

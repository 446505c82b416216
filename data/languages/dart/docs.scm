; A library's comment stands above its directive.
(library_name) @file.definition

; In this grammar a body follows its signature as a sibling. First, a function of the library.
(program
  [
    (function_signature)
    (getter_signature)
    (setter_signature)
  ] @function.definition)

; Its body.
(program
  [
    (function_signature)
    (getter_signature)
    (setter_signature)
  ] @function.definition
  .
  (function_body) @function.body @function.end_point)

; A method, also if a comment stands between it and its body.
(method_signature) @function.definition

; Its body.
[
  (class_body
    (method_signature) @function.definition
    .
    (function_body) @function.body @function.end_point)
  (extension_body
    (method_signature) @function.definition
    .
    (function_body) @function.body @function.end_point)
  (enum_body
    (method_signature) @function.definition
    .
    (function_body) @function.body @function.end_point)
]

; A member without a body. The rules tell a field from a function.
(declaration) @function.definition

; A function within a function.
(local_function_declaration
  (lambda_expression
    body: (_) @function.body)) @function.definition

; What a closure throws is not thrown by the function around it.
(function_expression) @scope

; Classes.
[
  (class_definition)
  (mixin_declaration)
] @class.definition

; Other types.
[
  (enum_declaration)
  (extension_declaration)
  (type_alias)
] @type.definition

; A variable of the library. Its type and its keywords are siblings before it.
(program
  [
    (static_final_declaration_list)
    (initialized_identifier_list)
  ] @variable.definition)

; A value of an enum.
(enum_constant) @variable.definition

; The rules read the class that is thrown.
[
  (throw_expression)
  (throw_expression_without_cascade)
] @raises.definition

; The rules read the handlers.
(try_statement
  body: (_) @catches.definition)

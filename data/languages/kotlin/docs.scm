; The grammar has no fields, so the rules find the receiver and the result by position.
(function_declaration
  (simple_identifier) @function.name
  (function_value_parameters) @function.signature) @function.definition

(secondary_constructor
  "constructor" @function.name
  (function_value_parameters) @function.signature
  (#set! function.constructor "true")) @function.definition

; Code whose variables and exceptions are not those of the declaration around it.
[
  (lambda_literal)
  (anonymous_function)
  (anonymous_initializer)
  (object_literal)
  (getter)
  (setter)
] @scope

; The rules make an interface or an enum a type.
(class_declaration
  (type_identifier) @class.name
  (primary_constructor)? @class.signature) @class.definition

(object_declaration
  (type_identifier) @class.name) @class.definition

(companion_object
  "companion" @class.name) @class.definition

(type_alias
  "typealias"
  .
  (type_identifier) @type.name) @type.definition

; A property is also an attribute of its class.
(property_declaration
  (variable_declaration
    (simple_identifier) @variable.name @attributes.name) @attributes.definition) @variable.definition

; An accessor on a line of its own is the property's sibling.
((property_declaration) @variable.definition
  .
  [
    (getter)
    (setter)
  ] @variable.end_point)

(enum_entry
  (simple_identifier) @variable.name) @variable.definition

(parameter
  (simple_identifier) @parameters.name
  (_) @parameters.type .) @parameters.definition

(class_parameter
  (simple_identifier) @parameters.name
  .
  ":"
  .
  (_) @parameters.type) @parameters.definition

; `throw Fault()`. The rules drop calls of functions.
(jump_expression
  "throw"
  (call_expression
    .
    (_) @raises.type)) @raises.definition

; A variable or a factory's result may be thrown too.
(jump_expression
  "throw") @thrown.definition

; A handler that throws its variable again catches nothing.
(try_expression
  (statements) @catches.definition
  (catch_block
    (user_type) @catches.type) @_handler
  (#not-match? @_handler "(?m)throw [a-z]\\w*\\s*([;}]|$)"))

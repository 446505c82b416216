; Functions and methods.
[
  (function_definition
    name: (_) @function.name
    parameters: (_) @function.signature
    return_type: (_)? @function.return_type
    body: (_) @function.body)
  (method_declaration
    name: (_) @function.name
    parameters: (_) @function.signature
    return_type: (_)? @function.return_type
    body: (_)? @function.body)
] @function.definition

; A closure is a declaration only where the next pattern gives it a name.
([
  (anonymous_function
    parameters: (_) @scope.signature
    return_type: (_)? @scope.return_type
    body: (_) @scope.body)
  (arrow_function
    parameters: (_) @scope.signature
    return_type: (_)? @scope.return_type
    body: (_) @scope.body)
] @scope.definition
  (#set! scope.anonymous "true"))

[
  (anonymous_class)
  (property_hook)
] @scope.definition

; `$load = function () { ... };`
(expression_statement
  (assignment_expression
    left: (_) @function.name
    right: [
      (anonymous_function)
      (arrow_function)
    ] @function.definition)
  (#set! function.bound "true")) @function.start_point

[
  (class_declaration
    name: (_) @class.name)
  (trait_declaration
    name: (_) @class.name)
] @class.definition

[
  (interface_declaration
    name: (_) @type.name)
  (enum_declaration
    name: (_) @type.name)
] @type.definition

; A property is also an attribute of its class.
(property_declaration
  type: (_)? @variable.type @attributes.type
  (property_element
    name: (_) @variable.name @attributes.name
    default_value: (_)? @variable.value @attributes.value) @attributes.definition) @variable.definition

(const_declaration
  type: (_)? @variable.type
  (const_element
    (name) @variable.name
    "="
    (_) @variable.value)) @variable.definition

(enum_case
  name: (_) @variable.name) @variable.definition

; `define('LIMIT', 10);`
(expression_statement
  (function_call_expression
    function: (name) @_function
    arguments: (arguments
      .
      (argument
        (_
          (string_content) @variable.name))
      .
      (argument
        (_) @variable.value)))
  (#eq? @_function "define")) @variable.definition

(expression_statement
  (assignment_expression
    left: (variable_name) @variable.name
    right: (_) @variable.value)) @variable.definition

; The rules read each form of parameter.
(formal_parameters
  (_) @parameters.definition)

; A promoted parameter is a property too, and may have a comment of its own.
(property_promotion_parameter
  type: (_)? @variable.type @attributes.type
  name: (_) @variable.name @attributes.name
  (#set! attributes.instance "true")) @variable.definition @attributes.definition

(return_statement
  (_)? @returns.value) @returns.definition

(yield_expression) @yields.definition

; `throw new Fault()`, or a named constructor: `throw NotFoundException::forKey()`.
(throw_expression
  [
    (object_creation_expression
      .
      [
        (name)
        (qualified_name)
      ] @raises.type)
    (scoped_call_expression
      scope: (_) @raises.type)
  ]) @raises.definition

; A variable or a factory's result may be thrown too.
(throw_expression) @thrown.definition

; A handler that throws its variable again catches nothing.
(try_statement
  body: (_) @catches.definition
  (catch_clause
    type: (type_list
      (_) @catches.type)
    body: (_) @_handler)
  (#not-match? @_handler "throw\\s+\\$\\w+\\s*;"))

; What JavaScript and TypeScript share. The rules take parameters apart, since patterns nest.
[
  (function_declaration
    name: (_) @function.name
    body: (_) @function.body)
  (generator_function_declaration
    name: (_) @function.name
    body: (_) @function.body)
  (method_definition
    name: (_) @function.name
    body: (_) @function.body)
] @function.definition

; A function value is a declaration only where one of the next patterns gives it a name.
([
  (arrow_function
    body: (_) @scope.body)
  (function_expression
    body: (_) @scope.body)
  (generator_function
    body: (_) @scope.body)
] @scope.definition
  (#set! scope.anonymous "true"))

(class_static_block) @scope.definition

; Variables. One that holds a function or a class gives way to that.
(variable_declarator
  name: (_) @variable.name
  value: (_)? @variable.value) @variable.definition

(variable_declarator
  name: (identifier) @function.name
  value: [
    (arrow_function)
    (function_expression)
    (generator_function)
  ] @function.definition
  (#set! function.bound "true")) @function.start_point

; `{ load: () => ... }`
(pair
  key: (_) @function.name
  value: [
    (arrow_function)
    (function_expression)
    (generator_function)
  ] @function.definition
  (#set! function.bound "true")) @function.start_point

; `Shape.prototype.area = function () ...`
(assignment_expression
  left: (_) @function.name
  right: [
    (arrow_function)
    (function_expression)
    (generator_function)
  ] @function.definition) @function.start_point

; `export default () => ...`
(export_statement
  value: [
    (arrow_function)
    (function_expression)
    (generator_function)
  ] @function.definition)

(class_declaration
  name: (_) @class.name) @class.definition

(class
  body: (_)) @class.definition

; The comment of `const Shape = class {}` goes above the statement.
[
  (variable_declarator
    name: (_) @class.name
    value: (class) @class.definition)
  (assignment_expression
    left: (_) @class.name
    right: (class) @class.definition)
] @class.start_point

; `this.size = 0`
(assignment_expression
  left: (member_expression
    object: (this)
    property: (_) @attributes.name)
  right: (_) @attributes.value
  (#set! attributes.instance "true")) @attributes.definition

(return_statement) @returns.definition

(yield_expression) @yields.definition

(throw_statement
  [
    (new_expression
      constructor: (_) @raises.type)
    (call_expression
      function: (identifier) @raises.type)
  ]
  (#match? @raises.type "(^|\\.)[A-Z]\\w*$")) @raises.definition

; A variable or a factory's result may be thrown too.
(throw_statement) @thrown.definition

(try_statement
  body: (_) @catches.definition
  handler: (_))

; The parser is Neovim's own, so this keeps to what its versions from 0.10 on share.
(function_declaration
  name: (_) @function.name
  parameters: (_) @function.signature) @function.definition

; A function value is a declaration only where one of the next patterns gives it a name.
((function_definition
  parameters: (_) @scope.signature) @scope.definition
  (#set! scope.anonymous "true"))

; `M.load = function() ... end`
(assignment_statement
  (variable_list
    .
    name: (_) @function.name)
  (expression_list
    .
    value: (function_definition) @function.definition)) @function.start_point

; `{ load = function() ... end }`
(field
  name: (_) @function.name
  value: (function_definition) @function.definition
  (#set! function.bound "true")) @function.start_point

; A module that is one function.
(chunk
  (return_statement
    (expression_list
      .
      (function_definition) @function.definition)) @function.start_point)

; Variables. The rules make a table with a capital name a class.
(assignment_statement
  (variable_list
    .
    name: (_) @variable.name)
  (expression_list
    .
    value: (_) @variable.value)) @variable.definition

; `local cache`
(variable_declaration
  (variable_list
    .
    name: (_) @variable.name)) @variable.definition

(parameters
  [
    (identifier)
    (vararg_expression)
  ] @parameters.name @parameters.definition)

(return_statement) @returns.definition

(function_call
  name: (identifier) @_name
  (#eq? @_name "error")) @raises.definition

; An assignment. By its value, the rules make it a function or a class.
[
  (left_assignment
    name: (_) @variable.name
    value: (_) @variable.value)
  (equals_assignment
    name: (_) @variable.name
    value: (_) @variable.value)
  (super_assignment
    name: (_) @variable.name
    value: (_) @variable.value)
  (right_assignment
    value: (_) @variable.value
    name: (_) @variable.name)
] @variable.definition

; A named function, also within another.
[
  (left_assignment
    name: (_) @function.name
    value: [(function_definition) (lambda_function)] @function.value)
  (equals_assignment
    name: (_) @function.name
    value: [(function_definition) (lambda_function)] @function.value)
] @function.definition

; What any function assigns is local.
[
  (function_definition)
  (lambda_function)
] @scope

; An S4 generic, method or class, or a reference class.
(program
  (call
    function: (_) @_function
    arguments: (arguments
      .
      (_) @variable.name)
    (#match? @_function "^(methods::)?set(Generic|(Replace)?Method|Class|RefClass)$")) @variable.definition @variable.value)

; A member of an R6 class.
(default_argument
  name: (identifier) @_section
  value: (call
    arguments: (arguments
      (default_argument
        name: (_) @member.name
        value: (_) @member.value) @member.definition))
  (#any-of? @_section "public" "active"))

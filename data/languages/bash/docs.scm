; A function. It declares nothing, so the rules read what its body uses.
(function_definition
  name: (_) @function.name
  body: (_) @function.body) @function.definition

; A constant, or another variable that the script declares.
(program
  (declaration_command
    [
      (variable_name) @variable.name
      (variable_assignment
        name: (_) @variable.name)
    ]) @variable.definition)

; A plain assignment is a declaration only if its name is in capitals.
(program
  (variable_assignment
    name: (variable_name) @variable.name
    (#match? @variable.name "^[A-Z_][A-Z0-9_]*$")) @variable.definition)

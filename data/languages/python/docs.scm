; The module's docstring.
(module
  .
  (comment)*
  .
  (expression_statement) @file.definition)

; Functions and methods. The docstring goes after the colon.
(function_definition
  name: (_) @function.name
  parameters: (_) @function.signature
  return_type: (_)? @function.return_type
  ":" @function.end_point
  body: (_) @function.body) @function.definition

(lambda) @scope

(class_definition
  name: (_) @class.name
  ":" @class.end_point
  body: (_) @class.body) @class.definition

; `type Pair[T] = ...`
(type_alias_statement
  left: (_) @type.name) @type.definition

; Variables. Those of a class are also its attributes.
(expression_statement
  (assignment
    left: (identifier) @variable.name @attributes.name
    type: (_)? @variable.type @attributes.type
    right: (_)? @variable.value @attributes.value) @attributes.definition) @variable.definition

; `self.size = 0`, also as one of several targets.
(assignment
  left: [
    (attribute
      object: (identifier) @_object
      attribute: (_) @attributes.name) @attributes.definition
    (pattern_list
      (attribute
        object: (identifier) @_object
        attribute: (_) @attributes.name) @attributes.definition)
  ]
  (#eq? @_object "self")
  (#set! attributes.instance "true"))

; A bare name, `*args` or `**kwargs`.
(parameters
  [
    (identifier)
    (list_splat_pattern)
    (dictionary_splat_pattern)
  ] @parameters.name @parameters.definition)

(typed_parameter
  .
  (_) @parameters.name
  type: (_) @parameters.type) @parameters.definition

(default_parameter
  name: (_) @parameters.name
  value: (_) @parameters.default) @parameters.definition

(typed_default_parameter
  name: (_) @parameters.name
  type: (_) @parameters.type
  value: (_) @parameters.default) @parameters.definition

(return_statement) @returns.definition

(yield) @yields.definition

(raise_statement) @raises.definition @thrown.definition

; The rules read the handlers.
(try_statement
  body: (_) @catches.definition)

; A method, also of an interface.
(method_declaration
  type_parameters: (_)? @function.signature
  type: (_) @function.return_type
  name: (_) @function.name
  parameters: (_) @function.signature
  body: (_)? @function.body) @function.definition

(constructor_declaration
  type_parameters: (_)? @function.signature
  name: (_) @function.name
  parameters: (_) @function.signature
  body: (_) @function.body
  (#set! function.constructor "true")) @function.definition

; A record's constructor without a parameter list. The rules give it the components.
(compact_constructor_declaration
  name: (_) @function.name
  body: (_) @function.body
  (#set! function.constructor "true")) @function.definition

(annotation_type_element_declaration
  type: (_) @function.return_type
  name: (_) @function.name) @function.definition

; Code whose results and exceptions are not those of the declaration around it.
[
  (lambda_expression)
  (static_initializer)
] @scope

(object_creation_expression
  (class_body) @scope)

(enum_constant
  name: (_) @member.name
  body: (_)? @scope) @member.definition

(class_declaration
  name: (_) @class.name
  type_parameters: (_)? @class.signature) @class.definition

; Javadoc lists a record's components as parameters.
(record_declaration
  name: (_) @class.name
  type_parameters: (_)? @class.signature
  parameters: (_) @class.signature) @class.definition

(interface_declaration
  name: (_) @type.name
  type_parameters: (_)? @type.signature) @type.definition

[
  (enum_declaration
    name: (_) @type.name)
  (annotation_type_declaration
    name: (_) @type.name)
] @type.definition

[
  (field_declaration
    type: (_) @variable.type @attributes.type
    declarator: (variable_declarator
      name: (_) @variable.name @attributes.name) @attributes.definition)
  (constant_declaration
    type: (_) @variable.type
    declarator: (variable_declarator
      name: (_) @variable.name))
] @variable.definition

; It is local in an initializer block too. A pattern for that block would visit every member.
(local_variable_declaration
  type: (_) @variable.type
  declarator: (variable_declarator
    name: (_) @variable.name)
  (#set! variable.local "true")) @variable.definition

(type_parameter
  (type_identifier) @type_parameters.name) @type_parameters.definition

(formal_parameter
  type: (_) @parameters.type
  name: (_) @parameters.name) @parameters.definition

; `long... values`
(spread_parameter
  (variable_declarator
    name: (_) @parameters.name)
  (#set! parameters.variadic "true")) @parameters.definition

(throws
  (_) @raises.type @raises.definition
  (#set! raises.declared "true"))

(throw_statement
  (object_creation_expression
    type: (_) @raises.type)) @raises.definition

; A variable or a factory's result may be thrown too.
(throw_statement) @thrown.definition

; The rules read the handlers.
[
  (try_statement
    body: (_) @catches.definition)
  (try_with_resources_statement
    body: (_) @catches.definition)
]

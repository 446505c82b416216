; inherits: c

; Classes, categories and protocols.
[
  (class_interface
    name: (_) @class.name)
  (class_implementation
    name: (_) @class.name)
  (category_interface
    name: (_) @class.name)
  (category_implementation
    name: (_) @class.name)
  (protocol_declaration
    name: (_) @class.name)
] @class.definition

; The rules read a method's selector.
[
  (method_declaration)
  (method_definition
    body: (_) @method.body)
] @method.definition

; A property.
(property_declaration) @member.definition

; What is declared in a block is local.
(block_expression) @scope

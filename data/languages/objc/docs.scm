; inherits: c

; Classes, categories and protocols. The rules read the name, which is slow to compile here.
[
  (class_interface)
  (class_implementation)
  (category_interface)
  (category_implementation)
  (protocol_declaration)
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

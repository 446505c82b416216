; A module or a protocol. Its `@moduledoc` goes first in the block.
(call
  target: (identifier) @_keyword
  (arguments
    .
    (_) @class.name)
  (do_block
    "do" @class.end_point)
  (#any-of? @_keyword "defmodule" "defprotocol" "defimpl")) @class.definition

; One clause of a function. The rules join the clauses and their attributes.
(call
  target: (identifier) @_keyword
  (arguments)
  (#any-of? @_keyword
    "def" "defp" "defmacro" "defmacrop" "defguard" "defguardp" "defdelegate" "defn" "defnp")) @function.definition

; An attribute that is set: a type, a callback, a constant, or a part of the declaration below it.
(unary_operator
  operator: "@"
  operand: (call
    target: (identifier)
    (arguments))) @variable.definition

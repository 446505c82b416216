--- Chooses the snippet engine.
local M = {}

--- Returns the function that expands an edit's snippet, or nil to insert plain text.
---@param _buf integer
---@param edit docgen.Edit
---@return fun(snippet: string)?
function M.for_edit(_buf, edit)
  local native = require("docgen.native_snippet")
  return native.can_expand(edit.snippet) and native.expand or nil
end

return M

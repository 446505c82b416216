--- Applies edits that write no doc comment, and so go past the hooks of `request.edit`.
local M = {}

--- Applies edits to the current buffer. Those of the host must come from `request.run_here`.
---@param edits docgen.Edit[]
function M.apply(edits)
  if not vim.bo.modifiable then
    require("docgen.message").refuse("this buffer cannot be changed; see :help 'modifiable'")
  end
  require("docgen.editing.buffer").apply(vim.api.nvim_get_current_buf(), edits)
end

return M

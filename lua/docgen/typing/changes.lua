--- Applies edits that write no doc comment, and so go past the hooks of `request.edit`.
local M = {}

--- Applies those of the edits that change the current buffer, or have tab stops.
---@param edits docgen.Edit[]
function M.apply(edits)
  if not vim.bo.modifiable then
    require("docgen.message").refuse("this buffer cannot be changed; see :help 'modifiable'")
  end
  local changes = vim.tbl_filter(function(edit)
    return edit.snippet ~= nil
      or not vim.deep_equal(edit.lines, vim.api.nvim_buf_get_lines(0, edit.first, edit.last, true))
  end, edits)
  require("docgen.buffer").apply(vim.api.nvim_get_current_buf(), changes)
end

return M

--- Format and convert, as commands and as a 'formatexpr'.
local request = require("docgen.request")

local M = {}

--- Runs one of the two on the current buffer. Several comments that were left go to the location list.
---@param action "format"|"convert"
---@param call docgen.Call
function M.run(action, call)
  local buf, win = vim.api.nvim_get_current_buf(), vim.api.nvim_get_current_win()
  call.width, call.tabstop = vim.bo.textwidth, vim.bo.tabstop
  local left = request.edit(action, call).value.left or {}
  if #left > 1 and vim.api.nvim_win_is_valid(win) then
    local items = vim.tbl_map(function(comment)
      return { bufnr = buf, lnum = comment.new_row + 1, text = comment.reason }
    end, left)
    vim.fn.setloclist(win, {}, " ", { title = "docgen: left unchanged", items = items })
  end
end

--- Formats the doc comments that hold all of some rows. Returns whether there were such.
---@param first integer
---@param last integer
---@return boolean
function M.format_rows(first, last)
  local filetype, buf = vim.bo.filetype, vim.api.nvim_get_current_buf()
  local known = require("docgen.config.catalog").is_readable(filetype, require("docgen.config").get(buf))
  if not known or not request.run("in_comment", { range = { first, last } }).value.inside then
    return false
  end
  M.run("format", { range = { first, last }, alone = true })
  return true
end

return M

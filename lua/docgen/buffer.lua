--- The one module that writes to buffers.
local M = {}

--- How many later changes, such as filling in the stops, the cursor's old place is kept for.
local UNDO_STEPS = 20

---@class docgen.Edit
---@field first integer the first row that is replaced, from 0
---@field last integer exclusive
---@field lines string[]
---@field snippet? string the same lines with their tab stops
---@field stop? integer[] row and column of the first stop in `lines`, from 0

--- Runs the engine. If it fails, the text goes in without its tab stops.
---@param buf integer
---@param edit docgen.Edit
---@param expand fun(snippet: string)
local function insert_snippet(buf, edit, expand)
  local below = vim.api.nvim_buf_line_count(buf) - edit.last
  -- Engines indent a snippet by the line that it starts on, so that line is empty.
  vim.api.nvim_buf_set_lines(buf, edit.first, edit.last, true, { "" })
  vim.api.nvim_win_set_cursor(0, { edit.first + 1, 0 })
  local ok, fault = pcall(expand, edit.snippet)
  if not ok then
    vim.api.nvim_buf_set_lines(buf, edit.first, vim.api.nvim_buf_line_count(buf) - below, true, edit.lines)
    local text = "the snippet engine failed, so the comment has no tab stops; check snippet_engine: "
    require("docgen.message").show(text .. tostring(fault), vim.log.levels.WARN)
  end
end

--- Undo puts the cursor on the changed line, which can be far above where the user was.
---@param buf integer
---@param edit docgen.Edit
local function return_on_undo(buf, edit)
  local cursor, before = vim.api.nvim_win_get_cursor(0), vim.fn.changenr()
  vim.api.nvim_create_autocmd("TextChanged", {
    group = vim.api.nvim_create_augroup("docgen.undo", {}),
    buffer = buf,
    desc = "Put the cursor back when the comment is undone",
    callback = function()
      local undone = vim.fn.changenr() == before
      if undone and math.abs(vim.fn.line(".") - edit.first - 1) <= 1 then
        pcall(vim.api.nvim_win_set_cursor, 0, cursor)
      end
      return undone or vim.fn.changenr() > before + UNDO_STEPS
    end,
  })
end

--- Applies edits, which are in the buffer's order, as one undo step.
---@param buf integer
---@param edits docgen.Edit[]
---@param engine? string|function
function M.apply(buf, edits, engine)
  local edit = edits[1]
  local here = buf == vim.api.nvim_get_current_buf()
  local expand = here and edit and edit.snippet and require("docgen.engine").for_edit(edit, engine)
  if here and edit and edit.stop then
    return_on_undo(buf, edit)
  end
  if expand then
    insert_snippet(buf, edit, expand)
  else
    for i = #edits, 1, -1 do
      vim.api.nvim_buf_set_lines(buf, edits[i].first, edits[i].last, true, edits[i].lines)
    end
    if here and edit and edit.stop then
      vim.api.nvim_win_set_cursor(0, { edit.first + edit.stop[1] + 1, edit.stop[2] })
    end
  end
  if here and edit and edit.stop and vim.fn.foldclosed(".") ~= -1 then
    vim.cmd("normal! zv")
  end
end

return M

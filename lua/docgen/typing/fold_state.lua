--- Saves and restores the current window's folding: its options, which folds are closed, and
--- manual folds, which no option would bring back.
local M = {}

---@class docgen.FoldState
---@field options table<string, any>
---@field folds integer[] the extmarks of the manual folds, outer before inner
---@field closed integer[] the extmarks of the closed folds, outer before inner

local OPTIONS = { "foldmethod", "foldtext", "foldminlines", "foldlevel", "foldenable" }

local namespace = vim.api.nvim_create_namespace("docgen.folds")

--- Opens every fold, and returns an extmark for each that was closed, so that it follows edits.
---@return integer[]
local function open_all()
  local marks = {}
  for row = 1, vim.fn.line("$") do
    while vim.fn.foldclosed(row) == row do
      marks[#marks + 1] = vim.api.nvim_buf_set_extmark(0, namespace, row - 1, 0, {
        end_row = vim.fn.foldclosedend(row) - 1,
        end_right_gravity = true,
      })
      vim.cmd.foldopen({ range = { row } })
    end
  end
  return marks
end

--- Calls `action` with the rows of each extmark, inner before outer.
---@param marks integer[]
---@param action fun(first: integer, last: integer)
local function each(marks, action)
  for i = #marks, 1, -1 do
    local mark = vim.api.nvim_buf_get_extmark_by_id(0, namespace, marks[i], { details = true })
    if mark[1] and mark[3].end_row < vim.fn.line("$") then
      action(mark[1] + 1, mark[3].end_row + 1)
    end
  end
end

--- Leaves the window with manual folding and no folds.
local function erase()
  vim.wo[0][0].foldmethod = "manual"
  vim.cmd("normal! zE")
end

--- Returns the window's state, and leaves it with manual folding and no folds.
---@return docgen.FoldState
function M.take()
  local state, options = { options = {}, folds = {} }, vim.wo[0][0]
  for _, name in ipairs(OPTIONS) do
    state.options[name] = options[name]
  end
  options.foldenable, options.foldminlines = true, 0
  state.closed = open_all()
  if options.foldmethod == "manual" then
    options.foldlevel = 0
    vim.cmd("normal! zM")
    state.folds = open_all()
  end
  erase()
  return state
end

---@param state docgen.FoldState
function M.restore(state)
  local options = vim.wo[0][0]
  erase()
  options.foldmethod, options.foldlevel = state.options.foldmethod, state.options.foldlevel
  options.foldenable, options.foldminlines = true, 0
  each(state.folds, function(first, last)
    vim.cmd.fold({ range = { first, last } })
    vim.cmd.foldopen({ range = { first, last }, bang = true })
  end)
  vim.cmd("silent! %foldopen!")
  each(state.closed, function(first, last)
    -- Each pass closes the next outer fold on the row.
    for _ = 1, vim.fn.foldlevel(first) do
      if vim.fn.foldclosedend(first) < last then
        vim.cmd.foldclose({ range = { first } })
      end
    end
  end)
  for _, name in ipairs({ "foldtext", "foldminlines", "foldenable" }) do
    options[name] = state.options[name]
  end
end

return M

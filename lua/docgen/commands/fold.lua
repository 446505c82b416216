--- `:Codedocs fold` folds the window's doc comments, or puts the user's folds back.
local fold_state = require("docgen.typing.fold_state")

---@class docgen.FoldCommand: docgen.Command
local M = {}

local FOLDTEXT = "v:lua.require'docgen.commands.fold'.text()"

--- By buffer, then by window. A window that was split off takes the state under 0, the newest.
local saved = vim.defaulttable() ---@type table<integer, table<integer, docgen.FoldState>>

--- Returns a closed comment's line: its opener and its summary.
---@return string
function M.text()
  local first, last = vim.v.foldstart, vim.v.foldend
  local notation = require("docgen.typing.notation").at(vim.api.nvim_get_current_buf(), first)
  local lines = notation and require("docgen.typing.comments").scan(0, notation, first, last) or {}
  local head = (" "):rep(vim.fn.indent(first)) .. vim.trim(lines[first] and lines[first].margin or "")
  for row = first, last do
    local text = lines[row] and lines[row].text or vim.fn.getline(row)
    text = vim.trim((text:gsub("^%s*[@\\]brief%f[%A]", ""):gsub("</?summary>", "")))
    if text:find("[^%s%p]") then
      return head .. " " .. text .. " "
    end
  end
  return head
end

---@param call docgen.Call
function M.run(call)
  local states, win = saved[vim.api.nvim_get_current_buf()], vim.api.nvim_get_current_win()
  local view, options = vim.fn.winsaveview(), vim.wo[0][0]
  local state = options.foldtext == FOLDTEXT and (rawget(states, win) or rawget(states, 0))
  if state then
    fold_state.restore(state)
  else
    local ranges = require("docgen.request").run_here("folds", call).value.folds
    if #ranges == 0 then
      return require("docgen.message").show("there is no doc comment of several lines to fold")
    end
    states[win] = fold_state.take()
    states[0] = states[win]
    options.foldtext = FOLDTEXT
    for _, range in ipairs(ranges) do
      vim.cmd.fold({ range = { range[1] + 1, range[3] + 1 } })
    end
  end
  vim.fn.winrestview(view)
end

return M

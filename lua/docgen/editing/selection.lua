--- Selects a tab stop with keys that go before whatever was typed ahead.
local M = {}

--- The newest selection. Under `:global`, only the last comment's keys are ever fed.
local wanted ---@type { keys: string, is_alive: fun(): boolean }?

---@param keys string
local function feed_first(keys)
  vim.api.nvim_feedkeys(keys, "in", false)
end

--- Returns keys that work from any mode, and with any 'selection', 'selectmode' and 'virtualedit'.
--- An empty range is entered in Insert mode.
---@param range integer[] start row, start column, end row, end column, from 0
---@return string
function M.keys(range)
  local row, column, last_row, last_column = unpack(range)
  local start = ("<C-\\><C-n><Cmd>call cursor(%d,%d)<CR>"):format(row + 1, column + 1)
  if row == last_row and column == last_column then
    return vim.keycode(start .. (column < #vim.fn.getline(row + 1) and "i" or "A"))
  end
  local past = vim.o.selection == "exclusive" and 1 or 0
  return vim.keycode(
    start .. ("gh<C-g><Cmd>call cursor(%d,%d)<CR>o<C-g><C-r>_"):format(last_row + 1, last_column + past)
  )
end

--- Has keys fed as soon as the command is done.
---@param keys? string nil withdraws the last request
---@param is_alive fun(): boolean whether the stops are still there
function M.request(keys, is_alive)
  wanted = keys and { keys = keys, is_alive = is_alive }
  if wanted then
    feed_first(vim.keycode("<Cmd>lua require('docgen.editing.selection').feed()<CR>"))
  end
end

--- Calls `action`, and returns the keys that it would have put behind whatever was typed ahead.
---@param action function
---@return string? keys
function M.catch(action)
  local feedkeys, keys = vim.api.nvim_feedkeys, {}
  vim.api.nvim_feedkeys = function(fed, mode, escape) -- luacheck: ignore 122
    if mode == "n" then
      keys[#keys + 1] = fed
    else
      feedkeys(fed, mode, escape)
    end
  end
  local ok, fault = pcall(action)
  vim.api.nvim_feedkeys = feedkeys -- luacheck: ignore 122
  if not ok then
    error(fault, 0)
  end
  return keys[1] and table.concat(keys)
end

function M.feed()
  local waiting = wanted
  wanted = nil
  -- When `:normal` has no keys left, it offers endless Escapes. A selection would outlive it, and
  -- the next line's `:normal` would type over it, so it waits until the whole command is done.
  if waiting and vim.fn.getchar(1) ~= 0 and vim.fn.state("m") == "" then
    local tick, cursor = vim.b.changedtick, vim.api.nvim_win_get_cursor(0)
    vim.schedule(function()
      local untouched = tick == vim.b.changedtick and vim.deep_equal(cursor, vim.api.nvim_win_get_cursor(0))
      if untouched and waiting.is_alive() and vim.fn.mode() == "n" then
        feed_first(waiting.keys)
      end
    end)
  elseif waiting and (waiting.is_alive() or vim.fn.mode() ~= "n") then
    feed_first(waiting.keys)
  end
end

return M

--- Drives `vim.snippet`. It selects a stop by appending keys, so whatever was typed ahead would run
--- first, in the wrong mode. Here those keys are caught and put in front instead.
local M = {}

local JUMPS = { ["<Tab>"] = 1, ["<S-Tab>"] = -1 }

--- The keys that select the newest stop. Under `:global`, only the last comment's are ever fed.
local selection ---@type string?

---@param keys string
local function feed_first(keys)
  vim.api.nvim_feedkeys(keys, "in", false)
end

--- Neovim's keys for selecting a stop go wrong after CTRL-O, and with some values of 'selection',
--- 'selectmode' and 'virtualedit'. They are still used if its session is not where we know it.
---@param own string
---@return string
local function mended(own)
  local stop = vim.tbl_get(vim.snippet, "_session", "current_tabstop")
  if not (stop and stop.get_range and own:find(vim.keycode("<C-g>"), 1, true)) then
    return own
  end
  local row, column, last_row, last_column = unpack(stop:get_range())
  local keys = "<C-\\><C-n><Cmd>call cursor(%d,%d)<CR>gh<C-g><Cmd>call cursor(%d,%d)<CR>o<C-g><C-r>_"
  local past = vim.o.selection == "exclusive" and 1 or 0
  return vim.keycode(keys:format(row + 1, column + 1, last_row + 1, last_column + past))
end

---@param action function
local function selecting(action)
  local feedkeys, keys = vim.api.nvim_feedkeys, {}
  vim.api.nvim_feedkeys = function(fed) -- luacheck: ignore 122
    keys[#keys + 1] = fed
  end
  local ok, fault = pcall(action)
  vim.api.nvim_feedkeys = feedkeys -- luacheck: ignore 122
  if not ok then
    error(fault, 0)
  end
  selection = #keys > 0 and mended(table.concat(keys)) or nil
  if selection then
    feed_first(vim.keycode("<Cmd>lua require('docgen.native_snippet').select()<CR>"))
  end
end

--- Feeds the keys that select the stop.
function M.select()
  -- When `:normal` has no keys left, it offers endless Escapes. A selection would outlive it, and
  -- the next line's `:normal` would type over it, so it waits until the whole command is done.
  if selection and vim.fn.getchar(1) ~= 0 and vim.fn.state("m") == "" then
    local waiting, tick, cursor = selection, vim.b.changedtick, vim.api.nvim_win_get_cursor(0)
    vim.schedule(function()
      local untouched = tick == vim.b.changedtick and vim.deep_equal(cursor, vim.api.nvim_win_get_cursor(0))
      if untouched and vim.snippet.active() and vim.fn.mode() == "n" then
        feed_first(waiting)
      end
    end)
  elseif selection and (vim.snippet.active() or vim.fn.mode() ~= "n") then
    feed_first(selection)
  end
  selection = nil
end

---@param direction 1|-1
function M.jump(direction)
  -- Mirrors follow on TextChangedI, which does not come while keys are waiting.
  for _, group in ipairs({ "vim/snippet", "nvim.snippet" }) do
    pcall(vim.api.nvim_exec_autocmds, "TextChangedI", { group = group, buffer = 0, modeline = false })
  end
  selecting(function()
    vim.snippet.jump(direction)
  end)
end

--- Neovim 0.10 takes "^ " in a snippet for indentation, and would repeat it on later lines.
---@param snippet string
---@return boolean
function M.can_expand(snippet)
  return vim.fn.has("nvim-0.11") == 1 or not snippet:find("%^%s")
end

---@param snippet string
function M.expand(snippet)
  vim.snippet.stop()
  -- The host has chosen tabs or spaces, and 'expandtab' would turn its tabs into spaces.
  local spaces = vim.bo.expandtab and snippet:find("\t", 1, true)
  if spaces then
    vim.cmd("noautocmd setlocal noexpandtab")
  end
  selecting(function()
    vim.snippet.expand(snippet)
  end)
  if spaces then
    vim.cmd("noautocmd setlocal expandtab")
  end
  for key, direction in pairs(JUMPS) do
    require("docgen.keys").borrow("snippet", { "i", "s" }, key, function()
      if not vim.snippet.active() then
        require("docgen.keys").give_back("snippet")
      elseif vim.snippet.active({ direction = direction }) and vim.fn.pumvisible() == 0 then
        return ("<Cmd>lua require('docgen.native_snippet').jump(%d)<CR>"):format(direction)
      end
    end)
  end
end

return M

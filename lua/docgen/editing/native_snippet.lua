--- Drives `vim.snippet`. It selects a stop by appending keys, so whatever was typed ahead would run
--- first, in the wrong mode. Here those keys are caught and put in front instead.
local selection = require("docgen.editing.selection")

local M = {}

local JUMPS = { ["<Tab>"] = 1, ["<S-Tab>"] = -1 }

--- Neovim's keys for selecting a stop go wrong after CTRL-O, and with some values of 'selection',
--- 'selectmode' and 'virtualedit'. They are still used if its session is not where we know it.
---@param own string
---@return string
local function mended(own)
  local stop = vim.tbl_get(vim.snippet, "_session", "current_tabstop")
  if not (stop and stop.get_range and own:find(vim.keycode("<C-g>"), 1, true)) then
    return own
  end
  return selection.keys(stop:get_range())
end

---@param action function
local function selecting(action)
  local keys = selection.catch(action)
  selection.request(keys and mended(keys), vim.snippet.active)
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
  selecting(function()
    vim.snippet.expand(snippet)
  end)
  for key, direction in pairs(JUMPS) do
    require("docgen.editing.keys").borrow("snippet", { "i", "s" }, key, function()
      if not vim.snippet.active() then
        require("docgen.editing.keys").give_back("snippet")
      elseif vim.snippet.active({ direction = direction }) and vim.fn.pumvisible() == 0 then
        return ("<Cmd>lua require('docgen.editing.native_snippet').jump(%d)<CR>"):format(direction)
      end
    end)
  end
end

return M

--- Completion of tags after `@`, and of parameters after `@param`.
local comments = require("docgen.typing.comments")
local message = require("docgen.message")
local notations = require("docgen.typing.notation")

local M = {}

local menu_is_ours = false

---@param call string
---@return string
local function command(call)
  return "<Cmd>lua require('docgen.typing.tags')." .. call .. "<CR>"
end

--- Returns what a character asks for, if it is typed at the end of `before`.
---@param before string
---@param char string
---@return "tags"|"parameters"|nil
local function wanted(before, char)
  local possible = (char == " " and before:find("^[%s%p]*[@\\]%a")) or (char:find("^[@\\]$") and not before:find("%w"))
  local notation, row = possible and notations.here(), vim.fn.line(".")
  local line = notation and comments.scan(0, notation, row, row)[row]
  if not line or #before > #line.margin + #line.text then
    return nil
  end
  local text = before:sub(#line.margin + 1)
  if char == " " then
    local entry = require("docgen.typing.entry").read(notation, { margin = line.margin, text = text .. char })
    return entry and entry.wants_parameter and "parameters" or nil
  end
  local is_sigil = char == "@"
    or vim.iter(notation.styles):any(function(style)
      return (style.sigils or ""):find(char, 1, true) ~= nil
    end)
  return is_sigil and not text:find("%S") and "tags" or nil
end

--- Returns the keys to type after a character that opens a menu.
---@param char string
---@return string?
function M.after(char)
  if (char == " " or char == "@" or char == "\\") and wanted(comments.split_line(), char) then
    return command("open()")
  end
end

--- Shows a menu that inserts nothing until an item is chosen, whatever 'completeopt' says.
---@param column integer from 1
---@param items table[]
local function show(column, items)
  -- A menu that is still open would report its end as ours.
  vim.fn.complete(vim.fn.col("."), {})
  local scope = pcall(vim.api.nvim_get_option_value, "completeopt", { buf = 0 }) and vim.bo.completeopt ~= "" and vim.bo
    or vim.go
  local saved = scope.completeopt
  scope.completeopt = "menuone,noselect"
  vim.fn.complete(column, items)
  menu_is_ours = true
  vim.api.nvim_create_autocmd({ "CompleteDone", "InsertLeave" }, {
    group = vim.api.nvim_create_augroup("docgen.typing.menu", {}),
    callback = function(event)
      vim.api.nvim_del_augroup_by_id(event.group)
      menu_is_ours, scope.completeopt = false, saved
      local data = vim.v.completed_item.user_data
      if type(data) == "table" and data.docgen then
        vim.api.nvim_feedkeys(vim.keycode(command("accept()")), "in", false)
      end
    end,
  })
end

--- Opens the menu for the character before the cursor.
function M.open()
  local before = comments.split_line()
  local char = before:sub(-1)
  local what = vim.fn.mode() == "i" and wanted(before:sub(1, -2), char)
  if not what then
    return
  end
  local ok, reply = message.guard(require("docgen.request").run_here, "complete", { what = what, sigil = char })
  local items = vim.tbl_map(function(offer)
    return { word = offer.word, user_data = offer.tag and { docgen = offer } or nil }
  end, ok and reply.value.offers or {})
  if #items > 0 then
    show(what == "tags" and #before or #before + 1, items)
  end
end

--- Gives the chosen tag its stops, unless the user has typed on.
function M.accept()
  local item = vim.v.completed_item
  if vim.fn.mode() == "i" and item.word and vim.endswith(comments.split_line(), item.word) then
    message.guard(function()
      require("docgen.editing.changes").apply(
        require("docgen.request").run_here("insert-tag", item.user_data.docgen).edits
      )
    end)
  end
end

--- In our menu, Enter takes the selected item. With none, it closes the menu and is a plain Enter.
---@param pass fun(): string
---@return string?
function M.enter(pass)
  if menu_is_ours and vim.fn.pumvisible() == 1 then
    return vim.fn.complete_info({ "selected" }).selected >= 0 and "<C-y>" or "<C-e>" .. pass()
  end
end

return M

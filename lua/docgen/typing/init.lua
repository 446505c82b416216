--- Attaches the Insert-mode aids to the current buffer.
local keys = require("docgen.editing.keys")
local leader = require("docgen.typing.leader")
local notation = require("docgen.typing.notation")
local opener = require("docgen.typing.opener")
local tags = require("docgen.typing.tags")

local M = {}

---@class docgen.Switches
---@field expand boolean Enter or Tab after an opener
---@field inline boolean Space after an opener
---@field continue boolean Enter and Shift-Enter in a comment
---@field indent boolean Tab below a tag
---@field tags boolean completion of tags and parameters
---@field simple_mode boolean

local group = vim.api.nvim_create_augroup("docgen.typing.characters", {})

--- The switches that each buffer was attached with.
local attached = {} ---@type table<integer, docgen.Switches?>

---@param options docgen.Options
---@return docgen.Switches?
local function switches_of(options)
  local all = { expand = true, inline = true, continue = true, indent = true, tags = true }
  all.simple_mode = options.simple_mode == true
  return options.typing and vim.tbl_extend("force", all, options.typing == true and {} or options.typing) or nil
end

---@param on docgen.Switches
local function borrow_keys(on)
  if on.expand or on.tags then
    keys.borrow("typing", { "i" }, "<CR>", function(pass)
      return tags.enter(pass) or (on.expand and opener.expand("<CR>", on.simple_mode) or nil)
    end)
  end
  if on.expand or on.indent then
    keys.borrow("typing", { "i" }, "<Tab>", function()
      if vim.fn.complete_info({ "selected" }).selected == -1 then
        return (on.expand and opener.expand("<Tab>", on.simple_mode)) or (on.indent and leader.to_description()) or nil
      end
    end)
  end
  if on.continue then
    keys.borrow("typing", { "i" }, "<S-CR>", leader.break_line)
  end
end

--- Printable keys are watched, not mapped, so that no mapping or abbreviation of theirs is in the way.
---@param buf integer
---@param on docgen.Switches
local function watch_characters(buf, on)
  vim.api.nvim_create_autocmd("InsertCharPre", {
    group = group,
    buffer = buf,
    desc = "Complete tags, and open one-line doc comments",
    callback = function()
      local char = vim.v.char
      local follow_up = (on.inline and char == " " and opener.inline(on.simple_mode)) or (on.tags and tags.after(char))
      if follow_up then
        -- A completion plugin that has wrapped Enter since would take it from our menu.
        borrow_keys(on)
        vim.api.nvim_feedkeys(vim.keycode(follow_up), "in", false)
      end
    end,
  })
end

--- Attaches, refreshes or detaches, as the options and the filetype now ask.
function M.sync()
  local buf = vim.api.nvim_get_current_buf()
  local on = notation.supports(buf) and switches_of(require("docgen.config").get(buf)) or nil
  if attached[buf] and not vim.deep_equal(on, attached[buf]) then
    keys.give_back("typing")
  end
  attached[buf] = on
  vim.api.nvim_clear_autocmds({ group = group, buffer = buf })
  leader.continue_comments(on and on.continue and notation.here() or nil)
  if on then
    borrow_keys(on)
    watch_characters(buf, on)
  end
end

return M

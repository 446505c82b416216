--- The one module that writes to buffers.
local M = {}

--- How many later changes, such as filling in the stops, the cursor's old place is kept for.
local UNDO_STEPS = 20

---@class docgen.Edit
---@field first integer the first row that is replaced, from 0
---@field last integer exclusive
---@field lines string[]
---@field rewrites? boolean whether it is written even if the text is the same
---@field snippet? string the same lines with their tab stops
---@field stops? table[] of each: its row in `lines`, its first column and its end, from 0, and any hang

--- Runs the engine. If it fails, the text goes in without its tab stops.
---@param buf integer
---@param edit docgen.Edit
---@param expand fun(snippet: string)
local function insert_snippet(buf, edit, expand)
  local below = vim.api.nvim_buf_line_count(buf) - edit.last
  -- Engines indent a snippet by the line that it starts on, so that line is empty.
  vim.api.nvim_buf_set_lines(buf, edit.first, edit.last, true, { "" })
  vim.api.nvim_win_set_cursor(0, { edit.first + 1, 0 })
  -- The host has chosen tabs or spaces, and under 'expandtab' every engine would make spaces.
  local spaces = vim.bo.expandtab and edit.snippet:find("\t", 1, true)
  if spaces then
    vim.cmd("noautocmd setlocal noexpandtab")
  end
  -- An engine that starts an undo step of its own does so by setting this option.
  local joiner = vim.api.nvim_create_autocmd("OptionSet", { pattern = "undolevels", command = "silent! undojoin" })
  local ok, fault = pcall(expand, edit.snippet)
  vim.api.nvim_del_autocmd(joiner)
  if spaces then
    vim.cmd("noautocmd setlocal expandtab")
  end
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

--- Returns the edits that change a buffer's text.
---@param buf integer
---@param edits docgen.Edit[]
---@return docgen.Edit[]
function M.changes(buf, edits)
  return vim.tbl_filter(function(edit)
    return edit.rewrites
      or #edit.lines ~= edit.last - edit.first
      or not vim.deep_equal(edit.lines, vim.api.nvim_buf_get_lines(buf, edit.first, edit.last, true))
  end, edits)
end

---@param buf integer
---@param edits docgen.Edit[]
local function write(buf, edits)
  for i = #edits, 1, -1 do
    vim.api.nvim_buf_set_lines(buf, edits[i].first, edits[i].last, true, edits[i].lines)
  end
end

--- What is left to do once Insert mode has begun.
local postponed ---@type function?

--- mini.snippets writes only in Insert mode. The text goes in at once, and it writes that again.
---@param edit docgen.Edit
---@param expand fun(snippet: string)
local function expand_in_insert_mode(edit, expand)
  local buf, tick = vim.api.nvim_get_current_buf(), vim.b.changedtick
  local function is_untouched()
    return buf == vim.api.nvim_get_current_buf() and tick == vim.b.changedtick
  end
  postponed = function()
    if is_untouched() then
      vim.cmd("silent! undojoin")
      insert_snippet(buf, vim.tbl_extend("force", edit, { last = edit.first + #edit.lines }), expand)
      require("docgen.editing.stops").follow({ edit })
    end
  end
  require("docgen.editing.selection").request(
    vim.keycode("<C-\\><C-n>i<Cmd>lua require('docgen.editing.buffer').go_on()<CR>"),
    is_untouched
  )
end

function M.go_on()
  local action = assert(postponed)
  postponed = nil
  action()
end

--- Writes edits, and takes the cursor to their first stop.
---@param edits docgen.Edit[]
---@param first docgen.Edit the first that has stops
---@param engine string|function
local function enter(edits, first, engine)
  local buf, stops = vim.api.nvim_get_current_buf(), require("docgen.editing.stops")
  local changes = M.changes(buf, edits)
  -- An engine knows only the stops of text that it writes.
  local expand = first.snippet and #changes > 0 and require("docgen.editing.engine").for_edit(first, engine)
  vim.cmd("normal! m'")
  if #changes > 0 then
    return_on_undo(buf, first)
  end
  local waits = expand and engine == "mini" and vim.fn.mode() ~= "i"
  if expand and not waits then
    insert_snippet(buf, first, expand)
  else
    write(buf, changes)
    vim.api.nvim_win_set_cursor(0, { first.first + first.stops[1][1] + 1, first.stops[1][2] })
  end
  if engine ~= "none" then
    stops.follow(edits)
  end
  if waits then
    expand_in_insert_mode(first, expand)
  elseif engine ~= "none" and not expand then
    stops.walk()
    stops.select(1)
  end
  if vim.fn.foldclosed(".") ~= -1 then
    vim.cmd("normal! zv")
  end
end

--- Applies a language server's edits as part of the user's last change.
---@param buf integer
---@param edits table[]
function M.join(buf, edits)
  vim.api.nvim_buf_call(buf, function()
    vim.cmd("silent! undojoin")
  end)
  vim.lsp.util.apply_text_edits(edits, buf, "utf-16")
end

--- Applies edits, which are in the buffer's order, as one undo step.
---@param buf integer
---@param edits docgen.Edit[]
---@param engine? string|function the option `snippet_engine`; the buffer's by default
---@param in_range? boolean whether the stops wait for Tab
---@return boolean entered whether the cursor went to a stop
function M.apply(buf, edits, engine, in_range)
  local first = buf == vim.api.nvim_get_current_buf()
    and vim.iter(edits):find(function(edit)
      return edit.stops ~= nil
    end)
  engine = engine or require("docgen.config").get(buf).snippet_engine or "nvim"
  if first and not in_range then
    enter(edits, first, engine)
    return true
  end
  write(buf, M.changes(buf, edits))
  if first and engine ~= "none" then
    require("docgen.editing.stops").follow(edits)
    require("docgen.editing.stops").walk()
  end
  return false
end

return M

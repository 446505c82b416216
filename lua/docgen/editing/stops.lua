--- Follows the tab stops that a command left in a buffer, whichever engine runs them, and gives
--- Backspace and Enter their meaning there. Where no engine does, it also walks them with Tab.
local keys = require("docgen.editing.keys")
local selection = require("docgen.editing.selection")

local M = {}

---@class docgen.Stop
---@field index integer
---@field text string its placeholder
---@field hang? string what a line starts with that continues it

---@class docgen.Session
---@field marks integer[] an extmark for each stop, in order
---@field stops table<integer, docgen.Stop> by extmark
---@field extent integer the extmark around all that was written
---@field tick integer

local namespace = vim.api.nvim_create_namespace("docgen.stops")
local group = vim.api.nvim_create_augroup("docgen.stops", {})

--- Each costs an extmark, and nobody fills in more at one go.
local MOST = 10000

local sessions = {} ---@type table<integer, docgen.Session?>

---@return docgen.Session?
local function current()
  return sessions[vim.api.nvim_get_current_buf()]
end

---@param mark integer
---@return integer[]
local function range_of(mark)
  local found = vim.api.nvim_buf_get_extmark_by_id(0, namespace, mark, { details = true })
  return { found[1], found[2], found[3].end_row, found[3].end_col }
end

--- Returns the stop at the cursor.
---@param whole_row? boolean whether any stop on its row will do
---@return docgen.Stop?
local function at_cursor(whole_row)
  local session, found = current(), nil
  local row, column = vim.fn.line(".") - 1, vim.fn.col(".") - 1
  local near = vim.api.nvim_buf_get_extmarks(0, namespace, { row, 0 }, { row, -1 }, { overlap = true, details = true })
  for _, mark in ipairs(session and near or {}) do
    local inside = (mark[2] < row or mark[3] <= column) and (mark[4].end_row > row or column <= mark[4].end_col)
    found = (inside or whole_row) and session.stops[mark[1]] or found
  end
  return found
end

--- Forgets the current buffer's stops, and gives the keys back.
function M.finish()
  local buf = vim.api.nvim_get_current_buf()
  if sessions[buf] then
    sessions[buf] = nil
    vim.api.nvim_buf_clear_namespace(buf, namespace, 0, -1)
    vim.api.nvim_clear_autocmds({ group = group, buffer = buf })
    keys.give_back("stops")
  end
end

--- Selects a stop. Past the last one, it goes on inserting at that one's end.
---@param index integer
function M.select(index)
  local session = assert(current())
  local range = range_of(session.marks[math.min(index, #session.marks)])
  if index > #session.marks then
    range = { range[3], range[4], range[3], range[4] }
    M.finish()
  end
  if vim.fn.foldclosed(range[1] + 1) ~= -1 then
    vim.cmd.foldopen({ range = { range[1] + 1 }, bang = true })
  end
  selection.request(selection.keys(range), function()
    return current() == session or index > #session.marks
  end)
end

---@param index integer
---@return string
local function selecting(index)
  return ("<Cmd>lua require('docgen.editing.stops').select(%d)<CR>"):format(index)
end

--- In Normal mode Tab is also CTRL-I, so it is ours only right after the command or on a stop's row.
---@return string?
local function resume()
  local session, here = assert(current()), at_cursor(true)
  local jumps = vim.fn.getjumplist()
  local fresh = session.tick == vim.b.changedtick
  if not (fresh or here) or jumps[2] < #jumps[1] - 1 then
    return nil
  end
  for index = not fresh and here and here.index or 1, #session.marks do
    local range = range_of(session.marks[index])
    local ok, lines = pcall(vim.api.nvim_buf_get_text, 0, range[1], range[2], range[3], range[4], {})
    if ok and #lines == 1 and lines[1] == session.stops[session.marks[index]].text then
      return "m'" .. selecting(index)
    end
  end
end

--- Lets Tab and Shift-Tab move between the stops.
function M.walk()
  for key, step in pairs({ ["<Tab>"] = 1, ["<S-Tab>"] = -1 }) do
    keys.borrow("stops", { "i", "s" }, key, function()
      local stop = vim.fn.complete_info({ "selected" }).selected < 0 and at_cursor()
      return stop and selecting(math.max(stop.index + step, 1)) or nil
    end)
  end
  keys.borrow("stops", { "n" }, "<Tab>", resume)
end

local function borrow_keys()
  for _, key in ipairs({ "<BS>", "<C-h>", "<Del>" }) do
    keys.borrow("stops", { "s" }, key, function()
      return at_cursor() and '<C-g>"_c' or nil
    end)
  end
  keys.borrow("stops", { "i", "s" }, "<C-x><C-d>", function()
    return at_cursor() and "<Cmd>lua require('docgen.editing.offers').show()<CR>" or nil
  end)
  keys.borrow("stops", { "i" }, "<CR>", function(pass)
    local stop = at_cursor()
    return stop and stop.hang and pass() .. require("docgen.editing.hanging").expect(stop.hang, "") or nil
  end)
end

---@param buf integer
local function watch(buf)
  vim.api.nvim_create_autocmd("InsertCharPre", {
    group = group,
    buffer = buf,
    desc = "Hang a line that 'textwidth' breaks",
    callback = function()
      local may_wrap = vim.fn.virtcol(".") >= vim.bo.textwidth and vim.bo.textwidth + vim.bo.wrapmargin > 0
      local stop = may_wrap and at_cursor()
      if stop and stop.hang then
        vim.api.nvim_feedkeys(vim.keycode(require("docgen.editing.hanging").expect(stop.hang, vim.v.char)), "in", false)
      end
    end,
  })
  vim.api.nvim_create_autocmd({ "CursorMoved", "CursorMovedI" }, {
    group = group,
    buffer = buf,
    desc = "Forget the tab stops once the cursor has left them",
    callback = function()
      local session, row = assert(current()), vim.fn.line(".") - 1
      local extent = range_of(session.extent)
      if session.tick ~= vim.b.changedtick and (row < extent[1] or row > extent[3]) then
        M.finish()
      end
    end,
  })
  vim.api.nvim_create_autocmd("BufUnload", {
    group = group,
    buffer = buf,
    callback = function()
      vim.api.nvim_buf_call(buf, M.finish)
    end,
  })
end

---@param row integer
---@param column integer
---@param end_row integer
---@param end_column integer
---@return integer
local function add_mark(row, column, end_row, end_column)
  local shape =
    { end_row = end_row, end_col = end_column, right_gravity = false, end_right_gravity = true, strict = false }
  return vim.api.nvim_buf_set_extmark(0, namespace, row, column, shape)
end

--- Starts to follow the stops of edits that were just made to the current buffer.
---@param edits docgen.Edit[]
function M.follow(edits)
  M.finish()
  local session, shift, last = { marks = {}, stops = {}, tick = vim.b.changedtick }, 0, 0
  for _, edit in ipairs(edits) do
    for _, stop in ipairs(#session.marks < MOST and edit.stops or {}) do
      local row = edit.first + shift + stop[1]
      local mark = add_mark(row, stop[2], row, stop[3])
      table.insert(session.marks, mark)
      local text = edit.lines[stop[1] + 1]:sub(stop[2] + 1, stop[3])
      session.stops[mark] = { index = #session.marks, text = text, hang = stop[4] }
    end
    last = edit.first + shift + #edit.lines
    shift = shift + #edit.lines - (edit.last - edit.first)
  end
  session.extent = add_mark(edits[1].first, 0, last, 0)
  sessions[vim.api.nvim_get_current_buf()] = session
  borrow_keys()
  watch(vim.api.nvim_get_current_buf())
end

return M

--- Shows the host's findings through `vim.diagnostic`. Once a buffer is checked, they follow its edits.
local M = {}

local namespace = vim.api.nvim_create_namespace("docgen")
local ranges = vim.api.nvim_create_namespace("docgen.checked")

local QUIET_MILLISECONDS = 100

--- The options of each buffer's last check, and whether it is all checked or only the marked ranges.
local checked = {} ---@type table<integer, { options: docgen.Call, whole: boolean }?>

---@param buf integer
---@param reply docgen.Reply
---@return vim.Diagnostic[]
local function diagnostics_of(buf, reply)
  return vim.tbl_map(function(finding)
    return {
      bufnr = buf,
      lnum = finding.range[1],
      col = finding.range[2],
      end_lnum = finding.range[3],
      end_col = finding.range[4],
      severity = vim.diagnostic.severity[finding.severity:upper()] or vim.diagnostic.severity.WARN,
      message = finding.message,
      code = finding.rule,
      source = "docgen",
    }
  end, reply.findings)
end

--- Returns the calls that repeat a buffer's checks. Ranges that touch become one.
---@param buf integer
---@return docgen.Call[]
local function repeats(buf)
  local state, calls = assert(checked[buf]), {}
  for _, mark in ipairs(state.whole and {} or vim.api.nvim_buf_get_extmarks(buf, ranges, 0, -1, { details = true })) do
    local last = calls[#calls]
    if last and mark[2] <= last.range[2] then
      last.range[2] = math.max(last.range[2], mark[4].end_row + 1)
    else
      calls[#calls + 1] = vim.tbl_extend("force", state.options, { range = { mark[2] + 1, mark[4].end_row + 1 } })
    end
  end
  return state.whole and { state.options } or calls
end

---@param buf integer
---@param replies docgen.Reply[]
local function show(buf, replies)
  local all, seen = {}, {}
  for _, reply in ipairs(replies) do
    for _, diagnostic in ipairs(diagnostics_of(buf, reply)) do
      local key = ("%d %d %s"):format(diagnostic.lnum, diagnostic.col, diagnostic.message)
      all[#all + 1], seen[key] = not seen[key] and diagnostic or nil, true
    end
  end
  vim.diagnostic.set(namespace, buf, all)
end

--- Checks again without a wait. A fault is left for the next command to report.
---@param buf integer
local function refresh_in_background(buf)
  local calls, replies = repeats(buf), {}
  for _, call in ipairs(calls) do
    require("docgen.request").post("check", call, function(reply)
      replies[#replies + 1] = reply
      if #replies == #calls and checked[buf] then
        show(buf, replies)
      end
    end)
  end
end

---@param buf integer
local function follow(buf)
  local timer = assert(vim.uv.new_timer())
  local function refresh_soon()
    timer:start(
      QUIET_MILLISECONDS,
      0,
      vim.schedule_wrap(function()
        if checked[buf] and buf == vim.api.nvim_get_current_buf() and vim.fn.mode():find("^[iR]") then
          -- What is half typed would only make noise.
          refresh_soon()
        elseif checked[buf] then
          pcall(refresh_in_background, buf)
        end
      end)
    )
  end
  vim.api.nvim_buf_attach(buf, false, {
    on_lines = refresh_soon,
    on_reload = refresh_soon,
    on_detach = function()
      local state = checked[buf]
      checked[buf] = nil
      timer:close()
      -- `:edit` unloads a buffer and loads it again.
      vim.schedule(function()
        if state and not checked[buf] and vim.api.nvim_buf_is_loaded(buf) then
          checked[buf] = state
          follow(buf)
          pcall(refresh_in_background, buf)
        end
      end)
    end,
  })
end

--- Checks a buffer again, if it has been checked.
---@param buf integer
function M.refresh(buf)
  if checked[buf] then
    show(
      buf,
      vim.tbl_map(function(call)
        return (require("docgen.request").run("check", call))
      end, repeats(buf))
    )
  end
end

--- Leaves a buffer to the live client, which shows the same findings.
---@param buf integer
function M.forget(buf)
  checked[buf] = nil
  vim.diagnostic.reset(namespace, buf)
end

--- Checks a range, or the whole buffer. What earlier checks covered stays covered.
---@param call docgen.Call
---@return vim.Diagnostic[] diagnostics
---@return string summary
function M.check(call)
  local reply, buf = require("docgen.request").run("check", call)
  local client = package.loaded["docgen.live"] and require("docgen.live").client(buf)
  if client then
    -- A command has finished when it returns, and the client may still be waiting for quiet.
    require("docgen.live.events").catch_up(buf)
    return diagnostics_of(buf, reply), reply.message
  end
  local earlier = checked[buf]
  local options = vim.tbl_extend("force", call, { buf = buf })
  options.range, options.pos = nil, nil
  checked[buf] = { options = options, whole = not call.range or (earlier ~= nil and earlier.whole) }
  if not earlier then
    follow(buf)
  end
  if not checked[buf].whole then
    local last = math.max(math.min(call.range[2], vim.api.nvim_buf_line_count(buf)), 1)
    local shape = {
      end_row = last - 1,
      end_col = #vim.fn.getbufoneline(buf, last),
      right_gravity = false,
      end_right_gravity = true,
    }
    vim.api.nvim_buf_set_extmark(buf, ranges, math.max(math.min(call.range[1], last), 1) - 1, 0, shape)
  end
  if call.range and earlier then
    M.refresh(buf)
  else
    show(buf, { reply })
  end
  return diagnostics_of(buf, reply), reply.message
end

return M

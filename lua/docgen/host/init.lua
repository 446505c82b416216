--- The JVM's life. It ends by itself when its standard input closes.
local log = require("docgen.host.log")
local message = require("docgen.message")
local paths = require("docgen.paths")

local M = {}

---@class docgen.Process
---@field job integer
---@field pid integer
---@field java string
---@field build string tells one jar from the next
---@field output string[] the first lines of its standard error
---@field served? boolean whether it has answered a request
---@field killed? boolean whether a signal from outside ended it
---@field exit_code? integer
---@field on_end? function

--- What a command needs. It loads while the JVM starts, when Neovim has nothing else to do.
local MODULES = {
  "docgen.command",
  "docgen.request",
  "docgen.editing.buffer",
  "docgen.editing.engine",
  "docgen.editing.native_snippet",
  "docgen.editing.selection",
  "docgen.editing.stops",
  "docgen.editing.keys",
  "docgen.editing.hooks",
  "vim.snippet",
}

local OUTPUT_LINES = 20
local SIGKILL, SIGTERM = 128 + 9, 128 + 15

local current ---@type docgen.Process?

---@return docgen.Process?
function M.current()
  return current
end

--- Returns the running host, or starts one.
---@return docgen.Process
function M.start()
  local jar = paths.jar()
  local stat = vim.uv.fs_stat(jar)
  local build = stat and ("%s %d %d"):format(jar, stat.mtime.sec, stat.size)
  if current and current.build == build then
    return current
  end
  -- A JVM whose jar was replaced under it cannot load any more classes.
  M.stop()
  local java = require("docgen.host.java")
  local process = { java = java.find(), output = {}, build = build }
  if not stat then
    message.refuse("there is no docgen.jar yet: " .. require("docgen.host.build").start(), vim.log.levels.WARN)
  end
  process.job = vim.fn.jobstart(java.command(process.java, jar), {
    rpc = true,
    clear_env = true,
    env = java.environment(),
    on_stderr = function(_, lines)
      log.append(lines)
      vim.list_extend(process.output, lines, 1, math.min(#lines, OUTPUT_LINES - #process.output))
    end,
    on_exit = function(_, code)
      process.exit_code, process.killed = code, code == SIGKILL or code == SIGTERM
      current = current ~= process and current or nil
      if process.on_end then
        process.on_end()
      end
    end,
  })
  if process.job <= 0 then
    message.refuse(("cannot run %s; check host.java"):format(process.java))
  end
  process.pid = vim.fn.jobpid(process.job)
  current = process
  if package.loaded["docgen.live"] then
    require("docgen.live").resume()
  end
  for _, name in ipairs(MODULES) do
    require(name)
  end
  return process
end

--- Takes note that the host works. Only then is it asked whether its jar is out of date.
function M.mark_served()
  if current and not current.served then
    current.served = true
    vim.defer_fn(function()
      require("docgen.host.build").renew_if_stale()
    end, 50)
  end
end

--- Ends the host at once, even one that is stuck or stopped.
function M.stop()
  if current then
    vim.uv.kill(current.pid, "sigkill")
    vim.fn.jobstop(current.job)
    current = nil
  end
end

--- Explains why a host ended without answering.
---@param process docgen.Process
---@return string
function M.why_ended(process)
  local too_old = require("docgen.host.java").too_old(process.java)
  if too_old then
    return too_old
  end
  local cause = vim.iter(process.output):find(function(line)
    return line:match("%S") and not line:match("Picked up ") and not line:match("^WARNING")
  end)
  local fix = cause and cause:match("main class") and ":Codedocs build replaces a damaged jar" or "see :Codedocs log"
  if process.exit_code == 0 then
    -- Neovim closes a channel that carries anything but messages, which the host takes as its end.
    fix = "nothing may print to its standard output: check host.jvm_args, and any wrapper around " .. process.java
  end
  return ("the host ended with code %d%s; %s"):format(process.exit_code, cause and ": " .. vim.trim(cause) or "", fix)
end

return M

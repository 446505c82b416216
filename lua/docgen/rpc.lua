--- One request to the host: sent as a notification, and awaited with a deadline. Every release's
--- jar calls this module by name, if only to say that it is out of date, so it stays here.
local host = require("docgen.host")
local message = require("docgen.message")

local M = {}

local DEFAULT_TIMEOUT = 5000

--- A command on the whole of a large buffer gets a second more for every so many bytes.
local BYTES_PER_SECOND = 128 * 1024

local last_id = 0
local pending ---@type { id: integer, received?: table }?
local background = {} ---@type table<integer, { process: docgen.Process, place?: docgen.Place, done: fun(reply: table) }>

---@param process docgen.Process
---@param method string
---@param payload table
local function send(process, method, payload)
  local ok, fault = pcall(vim.rpcnotify, process.job, method, payload)
  if not ok and vim.fn.jobwait({ process.job }, 100)[1] == -1 then
    host.stop()
    message.refuse("cannot send the request: " .. tostring(fault))
  end
end

--- Answers here, not in the callback, so that an answer may prompt and the deadline does not run.
---@param asked { question: string, arguments: table }
---@param place docgen.Place?
---@return table
function M.answer(asked, place)
  local ok, value = pcall(function()
    return require("docgen.answers." .. asked.question)(asked.arguments, place)
  end)
  return ok and { value = value } or { error = message.text_of(value) }
end

--- The host calls this with a question or a reply. One for an abandoned request is dropped.
---@param id integer
---@param received table
function M.receive(id, received)
  local unawaited = background[id]
  if unawaited and received.question then
    send(unawaited.process, "answer", M.answer(received, unawaited.place))
  elseif unawaited then
    background[id] = nil
    unawaited.done(received)
  elseif pending and pending.id == id then
    pending.received = received
  end
end

---@param request table
local function stamp(request)
  last_id = last_id + 1
  request.id, request.protocol = last_id, require("docgen.config.catalog").file("protocol.json").version
end

--- Sends a request that nobody waits for.
---@param request table
---@param place docgen.Place?
---@param done fun(reply: table)
function M.post(request, place, done)
  local process = host.start()
  stamp(request)
  background[request.id] = { process = process, place = place, done = done }
  send(process, "request", request)
end

--- Returns the reply, or nil if the host ended first.
---@param process docgen.Process
---@param request table
---@param place docgen.Place?
---@return table?
local function exchange(process, request, place)
  local seconds = place and math.floor(require("docgen.request.window").bytes(place.buf) / BYTES_PER_SECOND) or 0
  local timeout = require("docgen.config").host().timeout or (DEFAULT_TIMEOUT + seconds * 1000)
  local waiting, left = pending, timeout
  send(process, "request", request)
  while true do
    local started = vim.uv.hrtime()
    local done, why = vim.wait(math.max(math.ceil(left), 1), function()
      return waiting.received ~= nil or process.exit_code ~= nil
    end, 20)
    left = left - (vim.uv.hrtime() - started) / 1e6
    if not done then
      host.stop()
      if why == -2 then
        message.refuse("interrupted; the buffer is unchanged", vim.log.levels.WARN)
      end
      message.refuse(
        ("the host did not answer in %d ms and will be replaced; raise host.timeout if it needs longer"):format(timeout)
      )
    end
    local received = waiting.received
    waiting.received = nil
    if not received or not received.question then
      if received then
        host.mark_served()
      end
      return received
    end
    send(process, "answer", M.answer(received, place))
  end
end

--- A host that ends is replaced once. If that one ends too, the user is told why.
---@param request table
---@param place docgen.Place?
---@return table
local function call(request, place)
  local process
  for _ = 1, 2 do
    process = host.start()
    local reply = exchange(process, request, place)
    if reply then
      return reply
    end
    if not process.served and not process.killed then
      break
    end
  end
  return { error = host.why_ended(process) }
end

---@param request table
---@param place docgen.Place?
---@return table
function M.call(request, place)
  if pending then
    message.refuse("another request is still running; try again")
  end
  stamp(request)
  pending = { id = last_id }
  local ok, reply = pcall(call, request, place)
  pending = nil
  if not ok then
    error(reply, 0)
  end
  if reply.error then
    message.refuse(reply.error)
  end
  return reply
end

return M

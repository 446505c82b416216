--- A child Neovim with one tool in it, in which a command is timed.
local Subject = {}
Subject.__index = Subject

local TIME = [[
  local action, cursor = loadstring((...)), select(2, ...)
  vim.api.nvim_win_set_cursor(0, cursor)
  local rows, start = vim.api.nvim_buf_line_count(0), vim.uv.hrtime()
  action()
  local elapsed = (vim.uv.hrtime() - start) / 1e6
  assert(vim.api.nvim_buf_line_count(0) > rows, "the command inserted nothing")
  return elapsed
]]

--- `tool` has the `folder` to load, Lua to `setup` and to `run` it; `parsers` is a runtime folder.
function Subject.start(tool, parsers)
  local job = vim.fn.jobstart({ vim.v.progpath, "--embed", "--headless", "--clean", "-n" }, { rpc = true })
  local self = setmetatable({ job = job, tool = tool }, Subject)
  self:lua(
    [[
    vim.g.loaded_python3_provider, vim.o.more, vim.o.undolevels = 0, false, 10
    vim.notify = function() end
    vim.cmd("syntax off | filetype plugin indent off")
    for _, folder in ipairs({ ... }) do
      vim.opt.runtimepath:prepend(folder)
    end
    ]],
    tool.folder,
    parsers
  )
  self:lua(tool.setup)
  return self
end

function Subject:lua(code, ...)
  return vim.rpcrequest(self.job, "nvim_exec_lua", code, { ... })
end

function Subject:open(filetype, lines)
  self:lua(
    [[
    local filetype, lines = ...
    vim.cmd("enew! | setlocal bufhidden=wipe undolevels=-1")
    vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
    vim.bo.undolevels, vim.bo.filetype = 10, filetype
    ]],
    filetype,
    lines
  )
end

--- Does what a highlighter has done before the user presses a key.
function Subject:parse()
  self:lua("vim.treesitter.get_parser():parse()")
end

--- Returns the milliseconds until the text is in the buffer, and then takes it out again.
function Subject:time(cursor, code)
  local elapsed = self:lua(TIME, code or self.tool.run, cursor)
  vim.rpcrequest(self.job, "nvim_input", "<C-\\><C-n>")
  self:lua("vim.snippet.stop(); vim.cmd('silent undo')")
  return elapsed
end

function Subject:stop()
  vim.fn.jobstop(self.job)
  vim.fn.jobwait({ self.job })
end

return Subject

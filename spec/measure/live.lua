--- The benchmark of the live client: the wait for findings, the cost of a keystroke, and the host's memory.
local WAIT_FOR_FINDINGS = [[
  local row, name = ...
  local client, arrived = vim.lsp.get_clients({ name = "docgen" })[1], nil
  local transport = require("docgen.live.transport")
  local receive = transport.receive
  transport.receive = function(message)
    arrived = arrived or message.method == "textDocument/publishDiagnostics" and vim.uv.hrtime() or nil
    receive(message)
  end
  local line = vim.fn.getline(row)
  vim.api.nvim_buf_set_lines(0, row - 1, row, true, { (line:gsub("limit%d*", name, 1)) })
  local start = vim.uv.hrtime()
  require("vim.lsp._changetracking").flush(client, vim.api.nvim_get_current_buf())
  assert(vim.wait(60000, function() return arrived end, 1))
  transport.receive = receive
  vim.wait(150)
  assert(#vim.diagnostic.get(0) == 2, "the rename was not found")
  return (arrived - start) / 1e6
]]

local TYPE = [[
  local row, spent = ..., 0
  for _ = 1, 100 do
    local start = vim.uv.hrtime()
    vim.api.nvim_buf_set_text(0, row, -1, row, -1, { " " })
    spent = spent + vim.uv.hrtime() - start
    vim.wait(30)
  end
  return spent / 1e8
]]

--- Returns the lines of a module whose functions have 16 each, and the row of the middle one.
local function source(rows)
  local template =
    'def step_#(items: list, limit: int = 10) -> int:\n    """Adds up.\n\n    Args:\n        items: What to add.\n        limit: The most.\n\n    Returns:\n        The sum.\n    """\n    total = sum(items) * #\n    if total > limit:\n        raise ValueError(total)\n    return total\n\n'
  local lines = {}
  for i = 1, rows / 16 do
    vim.list_extend(lines, vim.split(template:gsub("#", i), "\n"))
  end
  return lines, rows / 2 + 1
end

return function(setup, start, project, report)
  local function open(path, live)
    local subject = start()
    subject:lua(
      "local path, live = ...; require('docgen').setup({ live = live }); vim.cmd.edit(path); vim.bo.filetype = 'python'",
      path,
      live
    )
    return subject
  end

  report.heading("Live", "docgen")
  for _, rows in ipairs({ 6400, 64000 }) do
    local path, lines, row = vim.fn.tempname() .. ".py", source(rows)
    vim.fn.writefile(lines, path)
    local subject, count = open(path, true), 0
    vim.wait(2000 + rows / 6)
    local wait = report.median(41, function()
      count = count + 1
      return subject:lua(WAIT_FOR_FINDINGS, row, "limit" .. count)
    end)
    report.row(("From a sent edit to its findings, %d lines"):format(rows), ("%.1f ms"):format(wait))
    local with = subject:lua(TYPE, row + 10)
    subject:stop()
    subject = open(path, false)
    report.row(("Added to a keystroke, %d lines"):format(rows), ("%.2f ms"):format(with - subject:lua(TYPE, row + 10)))
    subject:stop()
  end
  if project then
    local subject = open(vim.fn.glob(project .. "/**/*.py", false, true)[1], true)
    vim.wait(20000)
    local status =
      setup.run({ "cat", ("/proc/%d/status"):format(subject:lua("return require('docgen').status().pid")) })
    report.row(
      "The host's peak memory with the project indexed",
      ("%.0f MB"):format(status:match("VmHWM:%s*(%d+)") / 1024)
    )
    subject:stop()
  end
end

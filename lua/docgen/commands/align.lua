--- `:[range]Codedocs align` lines up end-of-line comments, and adds those that are missing. The
--- host tells code from comment; only Neovim knows how wide the code is on the screen.

--- The columns between the longest line's code and its comment.
local GAP = 2

---@type docgen.Command
return {
  run = function(call)
    local on_one_line = not call.range
    call.range = call.range or { vim.fn.line("."), vim.fn.line(".") }
    local ends = require("docgen.request").run_here("line-ends", call).value.ends
    if #ends == 0 then
      require("docgen.message").refuse("no line here can end in a comment; choose lines of code")
    end
    local width = 0
    for _, found in ipairs(ends) do
      local row, code_end, _, comment_start = unpack(found.gap)
      local line = vim.fn.getline(row + 1)
      found.row, found.code, found.comment = row, line:sub(1, code_end), line:sub(comment_start + 1)
      width = math.max(width, vim.fn.strdisplaywidth(found.code))
    end
    require("docgen.editing.changes").apply(vim.tbl_map(function(found)
      local padding = (" "):rep(width + GAP - vim.fn.strdisplaywidth(found.code))
      local comment = found.comment ~= "" and found.comment or found.marker .. (on_one_line and " " or "")
      return { first = found.row, last = found.row + 1, lines = { found.code .. padding .. comment } }
    end, ends))
    if on_one_line and ends[1].comment == "" then
      vim.cmd.startinsert({ bang = true })
    end
  end,
}

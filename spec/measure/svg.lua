--- Draws a terminal's content, as `tmux capture-pane -e` prints it, as SVG. The argument is its width.
local CELL, LINE, PAD = 9, 20, 12
local FOREGROUND, BACKGROUND = "#e0e2ea", "#14161b"

local cells = vim.fn.strdisplaywidth
local pen = {}

--- Applies one escape sequence's parameters. Colours come as 38;2;R;G;B or 48;2;R;G;B.
local function select_graphics(parameters)
  local codes = vim.tbl_map(tonumber, vim.split(parameters, ";"))
  while #codes > 0 do
    local code = table.remove(codes, 1)
    if code == 38 or code == 48 then
      pen[code] = ("#%02x%02x%02x"):format(codes[2], codes[3], codes[4])
      codes = vim.list_slice(codes, 5)
    elseif code == 39 or code == 49 then
      pen[code - 1] = nil
    elseif code == 0 then
      pen = {}
    elseif code == 1 or code == 22 then
      pen.bold = code == 1
    end
  end
end

local rows = vim.split(io.read("*a"), "\n", { trimempty = true })
local width, height = tonumber(arg[1]) * CELL + 2 * PAD, #rows * LINE + 2 * PAD
io.write(
  ('<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="monospace" font-size="15">\n'):format(
    width,
    height
  )
)
io.write(('<rect width="100%%" height="100%%" rx="6" fill="%s"/>\n'):format(BACKGROUND))
for row, line in ipairs(rows) do
  local column, top = 0, PAD + (row - 1) * LINE
  for parameters, text in ("\27[m" .. line):gmatch("\27%[([%d;]*)m([^\27]*)") do
    select_graphics(parameters)
    if pen[48] and pen[48] ~= BACKGROUND and text ~= "" then
      io.write(
        ('<rect x="%d" y="%d" width="%d" height="%d" fill="%s"/>\n'):format(
          PAD + column * CELL,
          top,
          cells(text) * CELL,
          LINE,
          pen[48]
        )
      )
    end
    for at, word in text:gmatch("()(%S+)") do
      io.write(
        ('<text x="%d" y="%d" textLength="%d" fill="%s"%s>%s</text>\n'):format(
          PAD + (column + cells(text:sub(1, at - 1))) * CELL,
          top + 15,
          cells(word) * CELL,
          pen[38] or FOREGROUND,
          pen.bold and ' font-weight="bold"' or "",
          (word:gsub("[&<]", { ["&"] = "&amp;", ["<"] = "&lt;" }))
        )
      )
    end
    column = column + cells(text)
  end
end
io.write("</svg>\n")

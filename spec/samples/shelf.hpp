#define CLAMP(value, limit) ((value) > (limit) ? (limit) : (value))

template <typename T, int Size = 4>
class Shelf {
 public:
  explicit Shelf(int size);
  T *take(const T *items, int &count, void (*done)(int taken));
  bool operator==(const Shelf &other) const;

 private:
  int size_;
};

void log_line(const char *format, ...);

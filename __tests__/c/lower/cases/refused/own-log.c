// answer: unsupported wrong type
void log(const char *);

int main(void) {
  log("begun"); // here
}

// answer: unsupported wrong type
int log(double time, int *count);

int main(void) {
  int count = 0;
  log(0.5, &count); // here
}

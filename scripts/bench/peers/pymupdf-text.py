"""PyMuPDF reads the text of each PDF, and prints how many pages there were. Usage: PROCESSES FILE..."""
import sys
from multiprocessing import Pool

import fitz


def read(path):
    with fitz.open(path) as document:
        return len([page.get_text() for page in document])


if __name__ == "__main__":
    with Pool(int(sys.argv[1])) as pool:
        print(sum(pool.imap_unordered(read, sys.argv[2:])))
